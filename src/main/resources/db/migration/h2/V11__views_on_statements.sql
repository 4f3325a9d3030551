-- The report_ views are a promise to finance's own tools: columns may be added, and none is renamed or removed.
-- A view is replaced and never dropped, so that its grants survive. ReportRows gives the order of each array's cells.
-- H2 has no lateral join, so a range of numbers picks the rows. The outer joins keep that range innermost.

create or replace view report_invoices as
select b.billing_month, m.state as month_state, t.invoices[n.x][1] as invoice_id, b.account_id,
       t.invoices[n.x][2] as kind, t.invoices[n.x][3] as schedule,
       cast(t.invoices[n.x][4] as date) as period_start, cast(t.invoices[n.x][5] as date) as period_end,
       cast(t.invoices[n.x][6] as decfloat) as therms, coalesce(cast(t.invoices[n.x][11] as date), b.bill_date) as bill_date,
       cast(t.invoices[n.x][7] as numeric(20, 2)) as total, t.invoices[n.x][8] as for_month,
       t.invoices[n.x][9] as unit, t.invoices[n.x][10] as estimated
from account_month b
left join billing_month m on m.billing_month = b.billing_month
left join account_statement t on t.statement_id = greatest(b.statement_id, b.second_id)
left join system_range(1, 65536) n on n.x <= cardinality(t.invoices)
where b.status = 'billed' and n.x is not null;

create or replace view report_invoice_lines as
select b.billing_month, m.state as month_state, t.invoices[cast(l.lines[n.x][1] as integer)][1] as invoice_id,
       b.account_id, n.x as line_no, l.lines[n.x][2] as code, l.lines[n.x][3] as description,
       cast(t.quantities[n.x] as decfloat) as quantity, l.lines[n.x][4] as unit, cast(l.lines[n.x][5] as decfloat) as rate,
       cast(t.amounts[n.x] as numeric(20, 2)) as amount, l.lines[n.x][6] as source,
       cast(l.lines[n.x][7] as date) as effective
from account_month b
left join billing_month m on m.billing_month = b.billing_month
left join account_statement t on t.statement_id = greatest(b.statement_id, b.second_id)
left join line_terms l on l.terms_id = t.terms_id
left join system_range(1, 65536) n on n.x <= cardinality(l.lines)
where b.status = 'billed' and n.x is not null;

create or replace view report_balances as
select b.billing_month, m.state as month_state, b.account_id, b.name, b.state, b.zip, b.schedule, b.status,
       b.previous_balance, b.payments, b.new_charges,
       b.previous_balance - b.payments + b.new_charges + b.adjustments - b.deferred as amount_due,
       b.bill_date, b.adjustments,
       b.previous_balance - b.payments + b.new_charges + b.adjustments as balance,
       case when m.aged then b.past_due end as past_due, b.deferred, b.cycle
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

-- The sequence tells apart an account's statements of one month. Each added column copies the table and its key.
alter table statement_file drop primary key;
alter table statement_file add column sequence integer default 1 not null;
alter table statement_file add primary key (billing_month, account_id, sequence);
alter table issued_statement drop primary key;
alter table issued_statement add (
    sequence       integer default 1 not null,
    deferred_since timestamp with time zone, -- when the mail server first deferred its e-mail
    bill_date      date,
    due_date       date, -- the date that it was mailed with, if that may not be its bill's
    unmatched      uuid -- a digest of what was mailed, from when a restore lost the row until a run makes it again
);
alter table issued_statement add primary key (billing_month, account_id, sequence);
alter table recalled_statement add column sequence integer default 1 not null;
alter table recalled_statement drop primary key;
alter table recalled_statement add primary key (billing_month, batch, account_id, sequence);

update issued_statement s set bill_date =
    (select bill_date from account_month b where b.billing_month = s.billing_month and b.account_id = s.account_id);

create or replace view report_deliveries as
select s.billing_month, m.state as month_state, s.account_id, s.batch, s.cycle, b.issued_by, b.issued_at, s.amount_due, s.autopay,
       s.email, s.sent_at, s.refusal, s.paper_batch, s.sequence, s.due_date as moved_due_date
from issued_statement s join issue_batch b on b.billing_month = s.billing_month and b.batch = s.batch
join billing_month m on m.billing_month = s.billing_month;

drop table bill, stored_bill, bill_body, replaced_bill, payment_block, index_sort;
