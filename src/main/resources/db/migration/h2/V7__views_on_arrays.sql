-- The report_ views are a promise to finance's own tools: columns may be added, and none is renamed or removed.
-- A view is replaced and never dropped, so that its grants survive. ReportRows gives the order of each array's cells.
-- H2 has no lateral join, so a range of numbers picks the rows. The outer joins keep that range innermost.

-- These columns are null in the bills of release 1.0.0. LedgerColumns says what they hold.
alter table bill add (
    cycle varchar,
    bill_date date,
    adjustments numeric(20, 2),
    past_due numeric(20, 2),
    deferred numeric(20, 2),
    ledger_balance numeric(20, 2),
    days_31_60 numeric(20, 2),
    days_61_90 numeric(20, 2),
    over_90 numeric(20, 2),
    closed boolean,
    mail_zip varchar
);

create or replace view report_invoices as
select b.billing_month, m.state as month_state, t.invoices[n.x][1] as invoice_id, b.account_id,
       t.invoices[n.x][2] as kind, t.invoices[n.x][3] as schedule,
       cast(t.invoices[n.x][4] as date) as period_start, cast(t.invoices[n.x][5] as date) as period_end,
       cast(t.invoices[n.x][6] as decfloat) as therms, coalesce(b.bill_date, m.bill_date) as bill_date,
       cast(t.invoices[n.x][7] as numeric(20, 2)) as total, t.invoices[n.x][8] as for_month,
       t.invoices[n.x][9] as unit, t.invoices[n.x][10] as estimated
from bill b
left join billing_month m on m.billing_month = b.billing_month
left join stored_bill t on t.body_id = b.body_id
left join system_range(1, 65536) n on n.x <= cardinality(t.invoices)
where n.x is not null;

create or replace view report_invoice_lines as
select b.billing_month, m.state as month_state, t.invoices[cast(l.lines[n.x][1] as integer)][1] as invoice_id,
       b.account_id, n.x as line_no, l.lines[n.x][2] as code, l.lines[n.x][3] as description,
       cast(t.quantities[n.x] as decfloat) as quantity, l.lines[n.x][4] as unit, cast(l.lines[n.x][5] as decfloat) as rate,
       cast(t.amounts[n.x] as numeric(20, 2)) as amount, l.lines[n.x][6] as source,
       cast(l.lines[n.x][7] as date) as effective
from bill b
left join billing_month m on m.billing_month = b.billing_month
left join stored_bill t on t.body_id = b.body_id
left join line_terms l on l.terms_id = t.terms_id
left join system_range(1, 65536) n on n.x <= cardinality(l.lines)
where n.x is not null;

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
