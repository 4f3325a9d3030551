-- The report_ views are a promise to finance's own tools: columns may be added, and none is renamed or removed.
-- bill_body.invoices and bill_body.lines hold a row to each line of text, with a tab after each field (InvoiceFormat).

create view report_invoices as
select b.billing_month, m.state as month_state, f[1] as invoice_id, b.account_id, lower(f[2] collate "C") as kind, f[5] as schedule,
       nullif(f[6], '')::date as period_start, nullif(f[7], '')::date as period_end, f[8]::numeric as therms,
       m.bill_date, (f[11]::bigint * 0.01)::numeric(20, 2) as total, left(f[4], 4) || '-' || right(f[4], 2) as for_month
from bill b
join billing_month m on m.billing_month = b.billing_month
join bill_body t on t.body_id = b.body_id
cross join unnest(string_to_array(rtrim(t.invoices, E'\n'), E'\n')) as packed
cross join string_to_array(packed, E'\t') as f;

create view report_invoice_lines as
select b.billing_month, m.state as month_state,
       split_part(split_part(t.invoices, E'\n', f[1]::integer), E'\t', 1) as invoice_id,
       b.account_id, line_no, f[2] as code, f[3] as description,
       round(f[4]::numeric(60, 25) * f[8]::numeric
             / (coalesce(nullif(f[5], ''), '1')::numeric * coalesce(nullif(f[9], ''), '1')::numeric),
             case f[6] when 'SHARE' then 12 else 6 end) as quantity,
       lower(f[6] collate "C") as unit, f[7]::numeric as rate, (f[10]::bigint * 0.01)::numeric(20, 2) as amount,
       f[11] as source, nullif(f[12], '')::date as effective
from bill b
join billing_month m on m.billing_month = b.billing_month
join bill_body t on t.body_id = b.body_id
cross join unnest(string_to_array(rtrim(t.lines, E'\n'), E'\n')) with ordinality as line (packed, line_no)
cross join string_to_array(packed, E'\t') as f;

create view report_balances as
select b.billing_month, m.state as month_state, b.account_id, b.name, b.state, b.zip, b.schedule, b.status,
       b.previous_balance, b.payments, b.new_charges, b.previous_balance - b.payments + b.new_charges as amount_due
from bill b join billing_month m on m.billing_month = b.billing_month;

create view report_decoupling as
select d.billing_month, m.state as month_state, rate_group, customers, opening_balance, allowed, actual,
       allowed - actual as deferral, amortization, interest,
       opening_balance + allowed - actual - amortization + interest as closing_balance
from decoupling_entry d join billing_month m on m.billing_month = d.billing_month;

-- What summary.pdf and summary.xlsx were made from, and what each file held.
create table summary_file (
    billing_month ${id} not null,
    name          varchar not null,
    digest        uuid not null,
    file_digest   uuid not null,
    file_size     bigint not null,
    primary key (billing_month, name)
);
