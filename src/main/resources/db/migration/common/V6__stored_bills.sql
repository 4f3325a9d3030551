-- Format version 2. src/main/proto/stored.proto describes the binary columns.

-- A bill's body, which is never changed. One that release 1.0.0 wrote stays in bill_body, and has only its arrays here.
-- The arrays repeat the invoices and their lines for the views, since a row for each line is five times slower to write.
create table stored_bill (
    body_id    bigint primary key,
    format     integer not null,
    run_id     bigint,
    content    bytea,
    notes      bytea,
    invoices   ${table} not null,
    terms_id   bigint not null,
    quantities varchar array not null,
    amounts    varchar array not null
);

-- All of a bill's lines but their quantities and amounts. Most bills of a chunk share one of a few such rows, which
-- takes the id of the first and is never deleted.
create table line_terms (
    terms_id bigint primary key,
    lines    ${table} not null
);

-- A month's payments, adjustments and meters by their ids, and where each account's input rows stand, in blocks of many keys.
create table sorted_block (
    billing_month ${id} not null,
    kind          varchar(12) not null, -- payments, adjustments, meters or origins
    n             integer not null,
    first_key     ${id} not null,
    last_key      ${id} not null,
    format        integer not null,
    content       bytea not null,
    primary key (billing_month, kind, n)
);
create index sorted_block_by_key on sorted_block (billing_month, kind, last_key);

-- What each of a month's CSV files held when it was written.
create table csv_file (
    billing_month ${id} not null,
    name          varchar not null,
    sha256        varchar(64) not null,
    primary key (billing_month, name)
);

-- How many accounts' bills a run added, replaced or withdrew. It is null for the runs of release 1.0.0.
alter table run add column bills_written bigint;
alter table run add column as_of date;

-- A file that reprint could not make byte for byte as it was. Its new digest has replaced the recorded one.
create table reprint (
    billing_month ${id} not null,
    file          varchar not null,
    old_digest    varchar,
    new_digest    varchar not null,
    reprinted_by  varchar not null,
    reprinted_at  timestamp with time zone not null,
    version       varchar not null
);
create index reprint_by_month on reprint (billing_month);

-- A numbered batch of statements in the outbox. A recall changes neither the row nor its counts.
create table issue_batch (
    billing_month ${id} not null,
    batch         integer not null,
    issued_by     varchar not null,
    issued_at     timestamp with time zone not null,
    by_mail       bigint not null,
    by_email      bigint not null,
    drawn         numeric(20, 2) not null, -- the sum of autopay.csv
    primary key (billing_month, batch)
);

-- A statement that is out. The key makes issuing one twice impossible, and the row freezes its bill.
create table issued_statement (
    billing_month ${id} not null,
    account_id    ${id} not null,
    batch         integer not null,
    cycle         varchar not null,
    amount_due    numeric(20, 2) not null,
    autopay       boolean not null,
    email         varchar,                  -- null for a statement by mail
    sent_at       timestamp with time zone,
    refusal       varchar,                  -- why it could not be e-mailed
    paper_batch   integer,                  -- the batch that has it on paper, if one has
    primary key (billing_month, account_id)
);

-- A statement that was taken back.
create table recalled_statement (
    billing_month ${id} not null,
    batch         integer not null,
    account_id    ${id} not null,
    paper_batch   integer,
    amount_due    numeric(20, 2) not null,
    autopay       boolean not null,
    sent_at       timestamp with time zone,
    recalled_by   varchar not null,
    recalled_at   timestamp with time zone not null,
    reason        varchar not null,
    primary key (billing_month, batch, account_id)
);
