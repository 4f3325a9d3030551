-- The table that Spring Integration's JDBC channel store expects. It carries a run's partitions to its workers.

create sequence int_message_seq;

create table int_channel_message (
    region           varchar(100) not null,
    group_key        char(36) not null,
    created_date     bigint not null,
    message_sequence bigint not null default nextval('int_message_seq'),
    message_id       char(36) not null,
    message_priority bigint,
    message_content  bytea,
    primary key (region, group_key, created_date, message_sequence)
);
