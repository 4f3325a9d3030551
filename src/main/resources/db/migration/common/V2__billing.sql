-- Months are written YYYY-MM. Two placeholders stand for what the databases spell differently: text that sorts by
-- code point, and a decimal of any scale.

create table billing_month (
    billing_month ${id} primary key,
    state         varchar(10) not null, -- unfinished, draft or closed
    bill_date     date not null,
    closed_by     varchar,              -- null where the next month's run closed it
    closed_at     timestamp with time zone
);

-- The small files that a month was billed against, so that it can be rated again at the rates of its time.
create table reference_file (
    billing_month ${id} not null,
    name          varchar not null,
    content       bytea not null,
    primary key (billing_month, name)
);

create table run (
    run_id           bigint primary key,
    billing_month    ${id} not null,
    started_at       timestamp with time zone not null,
    ended_at         timestamp with time zone,
    run_by           varchar not null,
    version          varchar not null,
    input_dir        varchar not null,
    tariffs_dir      varchar,
    reports_dir      varchar,
    bill_date        date,
    threads          integer not null,
    statements       boolean not null,
    print_bundles    boolean not null,
    distributed      boolean not null,
    outcome          varchar(12) not null,
    failure          varchar
);

create table run_input (
    run_id bigint not null references run,
    name   varchar not null,
    sha256 varchar(64) not null,
    primary key (run_id, name)
);

-- One row for each account or pool in each month. The key makes billing twice impossible.
create table bill (
    billing_month    ${id} not null,
    account_id       ${id} not null,
    body_id          bigint not null,
    status           varchar(6) not null, -- billed, held or idle
    fingerprint      uuid not null,       -- of all that it was computed from
    print_digest     uuid not null,       -- of all that its statement shows
    name             varchar not null,
    address          varchar not null,
    state            varchar not null,
    zip              ${id} not null,
    schedule         varchar not null,
    sales_therms     ${exact} not null,
    previous_balance numeric(20, 2) not null,
    payments         numeric(20, 2) not null,
    new_charges      numeric(20, 2) not null,
    primary key (billing_month, account_id)
);

-- A bill's invoices, lines and working, packed as text: a row for each line would be five times slower to write.
-- A body is never changed. Each chunk takes a block of ids.
create sequence bill_body_block start with 1;
create table bill_body (
    body_id  bigint primary key,
    invoices varchar not null,
    lines    varchar not null,
    detail   varchar not null,
    notes    varchar not null
);

-- Bills whose invoices a rerun replaced or withdrew.
create table replaced_bill (
    billing_month ${id} not null,
    account_id    ${id} not null,
    body_id       bigint not null,
    run_id        bigint not null,
    primary key (billing_month, account_id, body_id)
);

create table finding (
    billing_month ${id} not null,
    account_id    ${id} not null,
    n             integer not null,
    kind          varchar(9) not null, -- exception or flag
    code          varchar not null,
    file          varchar not null,
    line          integer not null,
    message       varchar not null,
    dollars       numeric(20, 2) not null, -- what is at stake, to sort a reviewer's queue by
    primary key (billing_month, account_id, n)
);

-- A reviewer's mark on a finding. It names the finding by its words, so it outlives a rerun that finds the same.
-- Rows are never deleted: a mark that is taken back says by whom.
create table review_mark (
    billing_month ${id} not null,
    account_id    ${id} not null,
    n             integer not null,
    code          varchar not null,
    message       varchar not null,
    note          varchar not null,
    checked_by    varchar not null,
    checked_at    timestamp with time zone not null,
    reopened_by   varchar,
    reopened_at   timestamp with time zone,
    primary key (billing_month, account_id, n)
);

-- The few bills that depend on other accounts, or that others depend on.
create table bill_link (
    billing_month ${id} not null,
    account_id    ${id} not null,
    n             integer not null,
    kind          varchar(12) not null,
    for_month     ${id} not null,
    target        varchar not null,
    therms        ${exact} not null,
    primary key (billing_month, account_id, n)
);

-- The payments posted in a month, in blocks sorted by id, so that a later month can tell a repeat.
create table payment_block (
    billing_month ${id} not null,
    n             integer not null,
    first_id      ${id} not null,
    last_id       ${id} not null,
    payments      varchar not null,
    primary key (billing_month, n)
);

create table statement (
    billing_month ${id} not null,
    account_id    ${id} not null,
    digest        uuid not null,   -- of the bill and the look that it was rendered from
    file_digest   uuid not null,
    file_size     bigint not null,
    primary key (billing_month, account_id)
);

create table month_total (
    billing_month ${id} not null,
    measure       varchar not null,
    for_month     ${id} not null,
    subject       varchar not null,
    detail        varchar not null,
    total         ${exact} not null,
    primary key (billing_month, measure, for_month, subject, detail)
);

create table decoupling_entry (
    billing_month        ${id} not null,
    rate_group           ${id} not null,
    allowed_per_customer ${exact} not null,
    interest_percent     ${exact} not null,
    customers            bigint not null,
    opening_balance      numeric(20, 2) not null,
    allowed              numeric(20, 2) not null,
    actual               numeric(20, 2) not null,
    amortization         numeric(20, 2) not null,
    interest             numeric(20, 2) not null,
    primary key (billing_month, rate_group)
);
