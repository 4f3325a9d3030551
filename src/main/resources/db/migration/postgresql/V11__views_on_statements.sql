-- The report_ views are a promise to finance's own tools: columns may be added, and none is renamed or removed.
-- A view is replaced and never dropped, so that its grants survive. ReportRows gives the order of each array's cells.

create or replace view report_invoices as
select b.billing_month, m.state as month_state, t.invoices[n][1] as invoice_id, b.account_id,
       t.invoices[n][2] collate "C" as kind, t.invoices[n][3] as schedule,
       t.invoices[n][4]::date as period_start, t.invoices[n][5]::date as period_end, t.invoices[n][6]::numeric as therms,
       coalesce(t.invoices[n][11]::date, b.bill_date) as bill_date,
       t.invoices[n][7]::numeric(20, 2) as total, t.invoices[n][8] as for_month,
       t.invoices[n][9] as unit, t.invoices[n][10] as estimated
from account_month b
join billing_month m on m.billing_month = b.billing_month
join account_statement t on t.statement_id = greatest(b.statement_id, b.second_id) and b.status = 'billed'
cross join generate_series(1, array_length(t.invoices, 1)) as n;

create or replace view report_invoice_lines as
select b.billing_month, m.state as month_state, t.invoices[l.lines[n][1]::integer][1] as invoice_id,
       b.account_id, n::bigint as line_no, l.lines[n][2] as code, l.lines[n][3] as description,
       round(t.quantities[n]::numeric, case l.lines[n][4] when 'share' then 12 else 6 end) as quantity,
       l.lines[n][4] collate "C" as unit, l.lines[n][5]::numeric as rate, t.amounts[n]::numeric(20, 2) as amount,
       l.lines[n][6] as source, l.lines[n][7]::date as effective
from account_month b
join billing_month m on m.billing_month = b.billing_month
join account_statement t on t.statement_id = greatest(b.statement_id, b.second_id) and b.status = 'billed'
join line_terms l on l.terms_id = t.terms_id
cross join generate_series(1, array_length(l.lines, 1)) as n;

create or replace view report_balances as
select b.billing_month, m.state as month_state, b.account_id, b.name, b.state, b.zip, b.schedule, b.status,
       b.previous_balance, b.payments, b.new_charges,
       b.previous_balance - b.payments + b.new_charges + b.adjustments - b.deferred as amount_due,
       b.bill_date, b.adjustments::numeric as adjustments,
       b.previous_balance - b.payments + b.new_charges + b.adjustments as balance,
       (case when m.aged then b.past_due end)::numeric(20, 2) as past_due, b.deferred::numeric as deferred, b.cycle
from account_month b join billing_month m on m.billing_month = b.billing_month;

create or replace view report_receivables as
select b.billing_month, m.state as month_state, b.account_id, case when b.closed then 'closed' else 'active' end as status,
       b.ledger_balance as balance, b.deferred, least(b.ledger_balance - b.deferred, 0.00) as credit,
       greatest(b.ledger_balance - b.deferred, 0.00) - b.days_31_60 - b.days_61_90 - b.over_90 as current,
       b.days_31_60, b.days_61_90, b.over_90
from (select billing_month, account_id, closed, ledger_balance, deferred, days_31_60, days_61_90, over_90
      from account_month a
      where not exists (select 1 from backdated_balance d
                        where d.billing_month = a.billing_month and d.account_id = a.account_id)
      union all
      select billing_month, account_id, closed, ledger_balance, deferred, days_31_60, days_61_90, over_90
      from backdated_balance) b join billing_month m on m.billing_month = b.billing_month
where m.aged and (b.ledger_balance <> 0 or b.deferred <> 0);

create view report_ledger as
select account_id, entry_id, entry_date as date, books_month, kind, amount from ledger_entry
union all
select account_id, invoice_id, bill_date, billing_month, kind, total from report_invoices;

create view report_gas_cost as
select g.billing_month, m.state as month_state, g.state, opening_balance, actual_cost, recovered,
       coalesce(actual_cost, 0) - recovered as deferral, amortization, switching, interest,
       opening_balance + coalesce(actual_cost, 0) - recovered - amortization - switching + interest as closing_balance
from gas_cost_entry g
join billing_month m on m.billing_month = g.billing_month;

create view report_taken_back as
select r.billing_month, t.run_id, r.started_at, r.run_by, t.account_id, t.entry_id, t.entry_date as date, t.kind, t.amount,
       t.file
from taken_back t
join run r on r.run_id = t.run_id;

-- The sequence tells apart an account's statements of one month.
alter table statement_file add column sequence integer default 1 not null;
alter table statement_file drop constraint statement_pkey;
alter table statement_file add primary key (billing_month, account_id, sequence);
alter table issued_statement
    add sequence       integer default 1 not null,
    add deferred_since timestamp with time zone, -- when the mail server first deferred its e-mail
    add bill_date      date,
    add due_date       date, -- the date that it was mailed with, if that may not be its bill's
    add unmatched      uuid; -- a digest of what was mailed, from when a restore lost the row until a run makes it again
alter table issued_statement drop constraint issued_statement_pkey;
alter table issued_statement add primary key (billing_month, account_id, sequence);
alter table recalled_statement add column sequence integer default 1 not null;
alter table recalled_statement drop constraint recalled_statement_pkey;
alter table recalled_statement add primary key (billing_month, batch, account_id, sequence);

-- A role that could use the old bills, such as the review site's, gets the same rights on the tables that follow them.
-- One that could read the balances can read the ledger.
do $$
declare
    granted record;
begin
    for granted in
        select privilege_type, case grantee when 0 then 'public' else grantee::regrole::text end as role
        from pg_class, aclexplode(relacl) where oid = 'bill'::regclass
    loop
        execute format('grant %s on account_month, account_bill, account_statement, account_history, ledger_entry, '
            || 'replaced_statement, backdated_balance, draw_list, draw, draw_due, taken_back, old_row, '
            || 'index_digest, month_mark, mail_log, notice_day, notice, gas_cost_entry '
            || 'to %s', granted.privilege_type, granted.role);
    end loop;
    for granted in
        select privilege_type, case grantee when 0 then 'public' else grantee::regrole::text end as role
        from pg_class, aclexplode(relacl) where oid = 'report_balances'::regclass
    loop
        execute format('grant %s on report_ledger, report_taken_back, report_gas_cost to %s',
            granted.privilege_type, granted.role);
    end loop;
end $$;

-- A bill can be just over the size at which PostgreSQL would compress it, which costs more than writing it whole.
alter table account_bill set (toast_tuple_target = 8160);

update issued_statement s set bill_date =
    (select bill_date from account_month b where b.billing_month = s.billing_month and b.account_id = s.account_id);

create or replace view report_deliveries as
select s.billing_month, m.state as month_state, s.account_id, s.batch, s.cycle, b.issued_by, b.issued_at, s.amount_due, s.autopay,
       s.email, s.sent_at, s.refusal, s.paper_batch, s.sequence, s.due_date as moved_due_date
from issued_statement s join issue_batch b on b.billing_month = s.billing_month and b.batch = s.batch
join billing_month m on m.billing_month = s.billing_month;

drop table bill, stored_bill, bill_body, replaced_bill, payment_block, index_sort;
