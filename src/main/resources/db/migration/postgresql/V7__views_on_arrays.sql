-- The report_ views are a promise to finance's own tools: columns may be added, and none is renamed or removed.
-- A view is replaced and never dropped, so that its grants survive. ReportRows gives the order of each array's cells.

-- A body is just over the size at which PostgreSQL would compress it, which costs more than writing it whole.
alter table stored_bill set (toast_tuple_target = 8160);

-- These columns are null in the bills of release 1.0.0. LedgerColumns says what they hold.
alter table bill
    add cycle varchar,
    add bill_date date,
    add adjustments numeric(20, 2),
    add past_due numeric(20, 2),
    add deferred numeric(20, 2),
    add ledger_balance numeric(20, 2),
    add days_31_60 numeric(20, 2),
    add days_61_90 numeric(20, 2),
    add over_90 numeric(20, 2),
    add closed boolean,
    add mail_zip varchar;

create or replace view report_invoices as
select b.billing_month, m.state as month_state, t.invoices[n][1] as invoice_id, b.account_id,
       t.invoices[n][2] collate "C" as kind, t.invoices[n][3] as schedule,
       t.invoices[n][4]::date as period_start, t.invoices[n][5]::date as period_end, t.invoices[n][6]::numeric as therms,
       coalesce(b.bill_date, m.bill_date) as bill_date, t.invoices[n][7]::numeric(20, 2) as total, t.invoices[n][8] as for_month,
       t.invoices[n][9] as unit, t.invoices[n][10] as estimated
from bill b
join billing_month m on m.billing_month = b.billing_month
join stored_bill t on t.body_id = b.body_id
cross join generate_series(1, array_length(t.invoices, 1)) as n;

create or replace view report_invoice_lines as
select b.billing_month, m.state as month_state, t.invoices[l.lines[n][1]::integer][1] as invoice_id,
       b.account_id, n::bigint as line_no, l.lines[n][2] as code, l.lines[n][3] as description,
       round(t.quantities[n]::numeric, case l.lines[n][4] when 'share' then 12 else 6 end) as quantity,
       l.lines[n][4] collate "C" as unit, l.lines[n][5]::numeric as rate, t.amounts[n]::numeric(20, 2) as amount,
       l.lines[n][6] as source, l.lines[n][7]::date as effective
from bill b
join billing_month m on m.billing_month = b.billing_month
join stored_bill t on t.body_id = b.body_id
join line_terms l on l.terms_id = t.terms_id
cross join generate_series(1, array_length(l.lines, 1)) as n;

create or replace view report_balances as
select b.billing_month, m.state as month_state, b.account_id, b.name, b.state, b.zip, b.schedule, b.status,
       b.previous_balance, b.payments, b.new_charges,
       b.previous_balance - b.payments + b.new_charges + coalesce(b.adjustments - b.deferred, 0) as amount_due,
       coalesce(b.bill_date, m.bill_date) as bill_date, coalesce(b.adjustments, 0.00) as adjustments,
       b.previous_balance - b.payments + b.new_charges + coalesce(b.adjustments, 0) as balance,
       b.past_due, coalesce(b.deferred, 0.00) as deferred, coalesce(b.cycle, '') as cycle
from bill b join billing_month m on m.billing_month = b.billing_month;

create view report_deliveries as
select s.billing_month, m.state as month_state, s.account_id, s.batch, s.cycle, b.issued_by, b.issued_at, s.amount_due, s.autopay,
       s.email, s.sent_at, s.refusal, s.paper_batch
from issued_statement s join issue_batch b on b.billing_month = s.billing_month and b.batch = s.batch
join billing_month m on m.billing_month = s.billing_month;

create view report_receivables as
select b.billing_month, m.state as month_state, b.account_id, case when b.closed then 'closed' else 'active' end as status,
       b.ledger_balance as balance, b.deferred, least(b.ledger_balance - b.deferred, 0.00) as credit,
       greatest(b.ledger_balance - b.deferred, 0.00) - b.days_31_60 - b.days_61_90 - b.over_90 as current,
       b.days_31_60, b.days_61_90, b.over_90
from bill b join billing_month m on m.billing_month = b.billing_month
where b.ledger_balance <> 0 or b.deferred <> 0;

-- A role that could use the old bodies, such as the review site's, gets the same rights on the tables that follow them.
-- One that could read the balances can read the receivables.
do $$
declare
    granted record;
begin
    for granted in
        select privilege_type, case grantee when 0 then 'public' else grantee::regrole::text end as role
        from pg_class, aclexplode(relacl) where oid = 'bill_body'::regclass
    loop
        execute format('grant %s on stored_bill, line_terms, sorted_block, csv_file, reprint, issue_batch, issued_statement, '
            || 'recalled_statement to %s', granted.privilege_type, granted.role);
    end loop;
    for granted in
        select privilege_type, case grantee when 0 then 'public' else grantee::regrole::text end as role
        from pg_class, aclexplode(relacl) where oid = 'report_balances'::regclass
    loop
        execute format('grant %s on report_receivables, report_deliveries to %s', granted.privilege_type, granted.role);
    end loop;
end $$;
