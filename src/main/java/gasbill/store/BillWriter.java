package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.store.pack.PackedBill;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** Writes a chunk of changed bills with all that hangs on them. */
public record BillWriter(JdbcTemplate jdbc) {
    private static final long IDS_IN_A_BLOCK = 100_000;

    public void write(YearMonth month, long runId, List<? extends BillChange> changes) {
        String key = month.toString();
        remove(
                key,
                runId,
                changes.stream().filter(change -> change.was() != null).toList());
        List<? extends BillChange> added =
                changes.stream().filter(change -> change.now() != null).toList();
        if (!added.isEmpty()) {
            add(key, added);
        }
    }

    private void remove(String month, long runId, List<? extends BillChange> changes) {
        List<Object[]> keys = new ArrayList<>();
        List<Object[]> statements = new ArrayList<>();
        List<Object[]> kept = new ArrayList<>();
        List<Object[]> dropped = new ArrayList<>();
        for (BillChange change : changes) {
            long bodyId = requireNonNull(change.was()).bodyId();
            keys.add(new Object[] {month, change.id()});
            if (change.outdatesStatement()) {
                statements.add(new Object[] {month, change.id()});
            }
            if (change.keepOld()) {
                kept.add(new Object[] {month, change.id(), bodyId, runId});
            } else {
                dropped.add(new Object[] {bodyId});
            }
        }
        for (String table : List.of("bill", "finding", "bill_link")) {
            jdbc.batchUpdate("delete from " + table + " where billing_month = ? and account_id = ?", keys);
        }
        jdbc.batchUpdate("delete from statement where billing_month = ? and account_id = ?", statements);
        jdbc.batchUpdate("insert into replaced_bill values (?, ?, ?, ?)", kept);
        jdbc.batchUpdate("delete from bill_body where body_id = ?", dropped);
    }

    private record Numbered(String id, long bodyId, BillRow row) {}

    private void add(String month, List<? extends BillChange> changes) {
        long bodyId =
                IDS_IN_A_BLOCK * requireNonNull(jdbc.queryForObject("select nextval('bill_body_block')", Long.class));
        List<Numbered> bills = new ArrayList<>();
        for (BillChange change : changes) {
            bills.add(new Numbered(change.id(), bodyId++, requireNonNull(change.now())));
        }
        jdbc.batchUpdate("insert into bill_body values (?, ?, ?, ?, ?)", bills, bills.size(), (insert, bill) -> {
            PackedBill body = bill.row().body();
            insert.setLong(1, bill.bodyId());
            insert.setString(2, body.invoices());
            insert.setString(3, body.lines());
            insert.setString(4, body.detail());
            insert.setString(5, body.notes());
        });
        jdbc.batchUpdate(
                "insert into bill values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                bills,
                bills.size(),
                (insert, bill) -> {
                    BillRow row = bill.row();
                    insert.setString(1, month);
                    insert.setString(2, bill.id());
                    insert.setLong(3, bill.bodyId());
                    insert.setString(4, row.status().code());
                    insert.setObject(5, row.fingerprint());
                    insert.setObject(6, row.printDigest());
                    insert.setString(7, row.address().name());
                    insert.setString(8, row.streetAndCity());
                    insert.setString(9, row.address().state());
                    insert.setString(10, row.address().zip());
                    insert.setString(11, row.schedule());
                    insert.setBigDecimal(12, row.salesTherms().value());
                    insert.setBigDecimal(13, row.previousBalance().toDecimal());
                    insert.setBigDecimal(14, row.payments().toDecimal());
                    insert.setBigDecimal(15, row.newCharges().toDecimal());
                });
        new Findings(jdbc)
                .insert(
                        month,
                        bills.stream()
                                .flatMap(bill -> bill.row().findings().stream())
                                .toList());
        new LinkedAccountQueries(jdbc)
                .insert(
                        month,
                        bills.stream()
                                .flatMap(bill -> bill.row().links().stream())
                                .toList());
    }
}
