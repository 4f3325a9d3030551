-- The report_ views are a promise to finance's own tools: columns may be added, and none is renamed or removed.
-- bill_body.invoices and bill_body.lines hold a row to each line of text, with a tab after each field (InvoiceFormat).
-- H2 has no lateral join, so a range of numbers picks the rows. The outer joins keep that range innermost.

create view report_invoices as
select billing_month, month_state,
       regexp_substr(packed, '([^\t]*)\t', 1, 1, '', 1) as invoice_id,
       account_id,
       lower(regexp_substr(packed, '([^\t]*)\t', 1, 2, '', 1)) as kind,
       regexp_substr(packed, '([^\t]*)\t', 1, 5, '', 1) as schedule,
       cast(nullif(regexp_substr(packed, '([^\t]*)\t', 1, 6, '', 1), '') as date) as period_start,
       cast(nullif(regexp_substr(packed, '([^\t]*)\t', 1, 7, '', 1), '') as date) as period_end,
       cast(regexp_substr(packed, '([^\t]*)\t', 1, 8, '', 1) as decfloat) as therms,
       bill_date,
       cast(cast(regexp_substr(packed, '([^\t]*)\t', 1, 11, '', 1) as bigint) * 0.01 as numeric(20, 2)) as total,
       regexp_replace(regexp_substr(packed, '([^\t]*)\t', 1, 4, '', 1), '..$', '-$0') as for_month
from (
    select b.billing_month, m.state as month_state, m.bill_date, b.account_id,
           regexp_substr(t.invoices, '[^\n]+', 1, n.x) as packed
    from bill b
    left join billing_month m on m.billing_month = b.billing_month
    left join bill_body t on t.body_id = b.body_id
    left join system_range(1, 1000000) n on n.x <= length(t.invoices) - length(replace(t.invoices, char(10), ''))
    where n.x is not null
);

create view report_invoice_lines as
select billing_month, month_state,
       regexp_substr(invoices, '([^\t]*)[^\n]*\n', 1,
                     cast(regexp_substr(packed, '([^\t]*)\t', 1, 1, '', 1) as integer), '', 1) as invoice_id,
       account_id,
       line_no,
       regexp_substr(packed, '([^\t]*)\t', 1, 2, '', 1) as code,
       regexp_substr(packed, '([^\t]*)\t', 1, 3, '', 1) as description,
       cast(round(cast(regexp_substr(packed, '([^\t]*)\t', 1, 4, '', 1) as numeric(60, 25))
                  * cast(regexp_substr(packed, '([^\t]*)\t', 1, 8, '', 1) as numeric(60, 25))
                  / (cast(coalesce(nullif(regexp_substr(packed, '([^\t]*)\t', 1, 5, '', 1), ''), '1') as numeric(60, 25))
                     * cast(coalesce(nullif(regexp_substr(packed, '([^\t]*)\t', 1, 9, '', 1), ''), '1') as numeric(60, 25))),
                  case regexp_substr(packed, '([^\t]*)\t', 1, 6, '', 1) when 'SHARE' then 12 else 6 end)
            as decfloat) as quantity,
       lower(regexp_substr(packed, '([^\t]*)\t', 1, 6, '', 1)) as unit,
       cast(regexp_substr(packed, '([^\t]*)\t', 1, 7, '', 1) as decfloat) as rate,
       cast(cast(regexp_substr(packed, '([^\t]*)\t', 1, 10, '', 1) as bigint) * 0.01 as numeric(20, 2)) as amount,
       regexp_substr(packed, '([^\t]*)\t', 1, 11, '', 1) as source,
       cast(nullif(regexp_substr(packed, '([^\t]*)\t', 1, 12, '', 1), '') as date) as effective
from (
    select b.billing_month, m.state as month_state, b.account_id, t.invoices, n.x as line_no,
           regexp_substr(t.lines, '[^\n]+', 1, n.x) as packed
    from bill b
    left join billing_month m on m.billing_month = b.billing_month
    left join bill_body t on t.body_id = b.body_id
    left join system_range(1, 1000000) n on n.x <= length(t.lines) - length(replace(t.lines, char(10), ''))
    where n.x is not null
);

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
