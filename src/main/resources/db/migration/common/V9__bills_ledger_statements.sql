-- Format version 3. src/main/proto/stored.proto describes the binary columns. Migration 10 fills these tables from the
-- old ones, and migration 11 points the views at them.

-- One row for each account or pool in each month: where it stands at the month's end, and which records are its latest.
-- The key makes billing twice impossible. AccountHeader and AccountColumns say what the columns hold.
create table account_month (
    billing_month    ${id} not null,
    account_id       ${id} not null,
    fingerprint      uuid not null,
    consulted        integer not null,
    entries_digest   uuid not null,
    print_digest     uuid not null,
    listed           boolean not null,
    months_stated    integer not null,
    run_id           bigint not null,
    bill_id          bigint not null,
    bills            integer not null,
    statement_id     bigint not null,
    history_id       bigint not null,
    status           varchar(6) not null, -- billed, held, wait or idle
    name             varchar not null,
    address          varchar not null,
    state            varchar not null,
    zip              ${id} not null,
    mail_zip         ${id} not null,
    schedule         varchar not null,
    cycle            varchar not null,
    bill_date        date not null,
    sales_therms     ${exact} not null,
    previous_balance numeric(20, 2) not null,
    payments         numeric(20, 2) not null,
    adjustments      numeric(20, 2) not null,
    new_charges      numeric(20, 2) not null,
    past_due         numeric(20, 2) not null,
    deferred         numeric(20, 2) not null,
    ledger_balance   numeric(20, 2) not null,
    days_31_60       numeric(20, 2) not null,
    days_61_90       numeric(20, 2) not null,
    over_90          numeric(20, 2) not null,
    closed           boolean not null,
    content          bytea not null,
    second_id        bigint default 0 not null, -- of the month's second bill and its statement, or 0
    second_digest    uuid,
    primary key (billing_month, account_id)
);

-- An account's bills and statements are numbered in order, and each names the one before, or 0. The month is a label and
-- no key. A draft's row is replaced under a new id. Only a due date that is moved at issue is written in place.
create table account_bill (
    bill_id       bigint primary key,
    billing_month ${id} not null,
    account_id    ${id} not null,
    number        integer not null,
    previous_id   bigint not null,
    content       bytea not null,
    state         bytea not null -- all that the next bill reads
);

-- The arrays repeat the invoices and their lines for the views, since a row for each line is five times slower to write.
-- They are empty in a statement that has no invoice, and a month's second statement has the first one's too.
create table account_statement (
    statement_id  bigint primary key,
    billing_month ${id} not null,
    account_id    ${id} not null,
    number        integer not null,
    previous_id   bigint not null,
    bill_id       bigint not null, -- the account's latest bill, or 0
    content       bytea not null,
    invoices      ${table} not null,
    terms_id      bigint not null,
    quantities    varchar array not null,
    amounts       varchar array not null
);

-- An account's rows of history.csv. Every later month names the same row, until the file says something else.
create table account_history (
    history_id bigint primary key,
    content    bytea not null
);

-- Payments, adjustments and opening balances. A transfer has a row in each of its accounts.
create table ledger_entry (
    billing_month ${id} not null, -- the month that posted it
    account_id    ${id} not null,
    n             integer not null,
    books_month   ${id} not null,
    entry_id      varchar not null,
    entry_date    date not null,
    kind          varchar not null,
    amount        numeric(20, 2) not null, -- what it adds to the balance
    file          varchar not null,
    other_account varchar not null,
    incoming      boolean not null,
    note          varchar not null, -- an adjustment's reason, or a payment's method
    debts         bytea,            -- the ages of what a transfer brings in
    primary key (billing_month, account_id, n)
);

-- A month's books may stay open once its bills are fixed. The digest is of the entries that the next month had put in them
-- when its files were last written.
alter table billing_month add column books_open boolean default false not null;
alter table billing_month add column books_digest uuid;

-- Where such entries leave an account. The row stands in for the same columns of account_month, which may lack the id.
create table backdated_balance (
    billing_month  ${id} not null,
    account_id     ${id} not null,
    closed         boolean not null,
    ledger_balance numeric(20, 2) not null,
    deferred       numeric(20, 2) not null,
    days_31_60     numeric(20, 2) not null,
    days_61_90     numeric(20, 2) not null,
    over_90        numeric(20, 2) not null,
    primary key (billing_month, account_id)
);

-- A list of autopay draws that has left: a batch's, or that of one day. HOME/draws has a file of the same name.
create table draw_list (
    name   ${id} primary key,
    folder varchar not null -- in the outbox
);

create table draw (
    billing_month ${id} not null, -- that of its statement
    account_id    ${id} not null,
    sequence      integer not null,
    list          ${id} not null,
    draw_id       varchar not null,
    amount        numeric(20, 2) not null,
    draw_date     date not null,
    ahead         boolean not null, -- listed with its batch
    cancelled     boolean not null, -- recalled before its date
    primary key (billing_month, account_id, sequence, list)
);
create index draw_by_date on draw (draw_date);

-- An issued statement whose draw is to be listed on its due date. The row goes once that has been done.
create table draw_due (
    billing_month ${id} not null,
    account_id    ${id} not null,
    sequence      integer not null,
    due_date      date not null,
    primary key (billing_month, account_id, sequence)
);

-- A day whose past-due list has been made. HOME/mailed/notices has a file for each.
create table notice_day (
    notice_date date primary key
);

create table notice (
    account_id    ${id} not null,
    notice_date   date not null,
    billing_month ${id} not null, -- whose summary counts it
    step          integer not null, -- 0 marks that the next notice is a first one again
    name          varchar not null,
    amount        numeric(20, 2) not null,
    disconnect_on date,
    primary key (account_id, notice_date)
);
create index notice_by_month on notice (billing_month);

-- A payment or an adjustment that a run took back, because its row had changed or gone.
create table taken_back (
    run_id     bigint not null references run,
    account_id ${id} not null,
    entry_id   varchar not null,
    entry_date date not null,
    kind       varchar not null,
    amount     numeric(20, 2) not null, -- as its row gave it
    file       varchar not null
);
create index taken_back_by_run on taken_back (run_id);

-- A row that lay unposted in the folder of an earlier release's month. The first run to look there records them.
create table old_row (
    billing_month ${id} not null,
    digest        uuid not null,
    primary key (billing_month, digest)
);
alter table billing_month add column old_rows_known boolean default true not null;
update billing_month set old_rows_known = false;

-- A statement whose invoices a rerun replaced or withdrew, with its bill.
create table replaced_statement (
    billing_month ${id} not null,
    account_id    ${id} not null,
    statement_id  bigint not null,
    run_id        bigint not null,
    bill          bytea not null,
    state         bytea not null,
    statement     bytea not null,
    primary key (billing_month, account_id, statement_id)
);

-- Migration 10 makes these again from the bills. A reviewer's mark now holds its finding's wording.
delete from finding;
delete from bill_link;
truncate table line_terms;
alter table finding add column wording varchar not null;

drop index sorted_block_by_key;

-- What each index in sorted_block was written from. H2 would run out of memory adding a column to those large rows.
create table index_digest (
    billing_month ${id} not null,
    kind          varchar(12) not null,
    digest        uuid not null,
    primary key (billing_month, kind)
);

-- A file with an empty digest is checked by its rows alone, and must have this many columns.
alter table csv_file add column least_columns integer default 1 not null;

-- A month of release 1.0.0 has no receivables.csv, so the views show no aging or past due amount for it either.
alter table billing_month add column aged boolean default true not null;

alter table statement rename to statement_file;

-- What is known of a month's mail. MonthMarks lists the marks.
create table month_mark (
    billing_month ${id} not null,
    mark          ${id} not null,
    primary key (billing_month, mark)
);
insert into month_mark
select distinct billing_month, 'EMAILED' from issued_statement where sent_at is not null or refusal is not null;
insert into month_mark
select distinct r.billing_month, 'NEEDS_RUN' from recalled_statement r join billing_month m on m.billing_month = r.billing_month
where m.state <> 'closed' and r.recalled_at > (select max(started_at) from run where run.billing_month = r.billing_month);

-- How much of HOME/mailed/MONTH/events.csv the database has taken in.
create table mail_log (
    billing_month ${id} primary key,
    bytes_read    bigint not null,
    digest        uuid not null -- of the last bytes that were read
);

create index notice_by_date on notice (notice_date);

-- A month with no actual cost carries its balance. A later one then names it in late_months, with spaces between.
create table gas_cost_entry (
    billing_month    ${id} not null,
    state            ${id} not null,
    opening_balance  numeric(20, 2) not null,
    actual_cost      numeric(20, 2),
    interest_percent ${exact},
    late_months      varchar not null,
    recovered        numeric(20, 2) not null,
    amortization     numeric(20, 2) not null,
    switching        numeric(20, 2) not null,
    interest         numeric(20, 2) not null,
    primary key (billing_month, state)
);

-- Null for a mark that is only a note. One that approves its hold names the hold's meter, or is empty.
alter table review_mark add column approved_meter varchar;

-- Migration 10 sorts a month's meters and payments here, and migration 11 drops the table.
create table index_sort (
    id      ${id} not null,
    n       bigint not null,
    content bytea not null,
    primary key (id, n)
);
