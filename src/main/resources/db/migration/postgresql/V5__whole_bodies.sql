-- A body is just over the size at which PostgreSQL would compress it, which costs more than writing it whole.
alter table bill_body set (toast_tuple_target = 8160);
