-- The report_ views are a promise to finance's own tools: columns may be added, and none is renamed or removed.
-- A view is replaced and never dropped, so that its grants survive. ReportRows gives the order of each array's cells.

-- A body is just over the size at which PostgreSQL would compress it, which costs more than writing it whole.
alter table stored_bill set (toast_tuple_target = 8160);

create or replace view report_invoices as
select b.billing_month, m.state as month_state, t.invoices[n][1] as invoice_id, b.account_id,
       t.invoices[n][2] collate "C" as kind, t.invoices[n][3] as schedule,
       t.invoices[n][4]::date as period_start, t.invoices[n][5]::date as period_end, t.invoices[n][6]::numeric as therms,
       m.bill_date, t.invoices[n][7]::numeric(20, 2) as total, t.invoices[n][8] as for_month,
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

-- A role that could use the old bodies, such as the review site's, gets the same rights on the tables that follow them.
do $$
declare
    granted record;
begin
    for granted in
        select privilege_type, case grantee when 0 then 'public' else grantee::regrole::text end as role
        from pg_class, aclexplode(relacl) where oid = 'bill_body'::regclass
    loop
        execute format('grant %s on stored_bill, line_terms, sorted_block, csv_file, reprint to %s', granted.privilege_type, granted.role);
    end loop;
end $$;
