package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** Writes a chunk of changed bills with all that hangs on them. */
public record BillWriter(JdbcTemplate jdbc) {
    private static final long IDS_IN_A_BLOCK = 100_000;

    private static final String INSERT_BILL = Sql.insert(
            "bill",
            "billing_month, account_id, body_id, status, fingerprint, print_digest, name, address, state, zip, schedule, sales_therms, previous_balance, payments, new_charges, "
                    + LedgerColumns.NAMES);

    public void write(YearMonth month, long runId, List<? extends BillUpdate> updates) {
        String key = month.toString();
        confirm(key, Lists.only(BillUpdate.Confirmation.class, updates));
        List<BillChange> changes = Lists.only(BillChange.class, updates);
        remove(
                key,
                runId,
                changes.stream().filter(change -> change.was() != null).toList());
        List<BillChange> added =
                changes.stream().filter(change -> change.now() != null).toList();
        if (!added.isEmpty()) {
            add(key, runId, added);
        }
        long counted = changes.stream().filter(BillChange::counts).count();
        if (counted > 0) {
            jdbc.update("update run set bills_written = bills_written + ? where run_id = ?", counted, runId);
        }
    }

    private void confirm(String month, List<BillUpdate.Confirmation> confirmed) {
        jdbc.batchUpdate(
                "update bill set fingerprint = ? where billing_month = ? and account_id = ?",
                Lists.map(confirmed, each -> new Object[] {each.fingerprint(), month, each.id()}));
    }

    private void remove(String month, long runId, List<BillChange> changes) {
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
        jdbc.batchUpdate(Sql.insert("replaced_bill", "billing_month, account_id, body_id, run_id"), kept);
        for (String table : List.of("stored_bill", "bill_body")) {
            jdbc.batchUpdate("delete from " + table + " where body_id = ?", dropped);
        }
    }

    private record Numbered(String id, long bodyId, BillRow row) {}

    private void add(String month, long runId, List<BillChange> changes) {
        long bodyId =
                IDS_IN_A_BLOCK * requireNonNull(jdbc.queryForObject("select nextval('bill_body_block')", Long.class));
        List<Numbered> bills = new ArrayList<>();
        for (BillChange change : changes) {
            bills.add(new Numbered(change.id(), bodyId++, requireNonNull(change.now())));
        }
        new BillBodies(jdbc)
                .insert(Lists.map(
                        bills,
                        bill -> new BillBodies.NewBody(
                                bill.bodyId(),
                                runId,
                                bill.row().body(),
                                bill.row().reportRows())));
        jdbc.batchUpdate(INSERT_BILL, bills, bills.size(), (insert, bill) -> {
            BillColumns columns = bill.row().columns();
            insert.setString(1, month);
            insert.setString(2, bill.id());
            insert.setLong(3, bill.bodyId());
            insert.setString(4, columns.status());
            insert.setObject(5, bill.row().fingerprint());
            insert.setObject(6, bill.row().printDigest());
            insert.setString(7, columns.name());
            insert.setString(8, columns.address());
            insert.setString(9, columns.state());
            insert.setString(10, columns.zip());
            insert.setString(11, columns.schedule());
            insert.setBigDecimal(12, columns.salesTherms().value());
            insert.setBigDecimal(13, columns.previousBalance().toDecimal());
            insert.setBigDecimal(14, columns.payments().toDecimal());
            insert.setBigDecimal(15, columns.newCharges().toDecimal());
            int place = 16;
            for (Object value : requireNonNull(columns.ledger()).values()) {
                insert.setObject(place++, value instanceof Money money ? money.toDecimal() : value);
            }
        });
        List<Findings.Row> findings =
                bills.stream().flatMap(bill -> bill.row().findings().stream()).toList();
        new Findings(jdbc).insert(month, findings);
        new LinkedAccountQueries(jdbc)
                .insert(month, Lists.map(bills, bill -> bill.row().links()));
        new ReviewQueue(jdbc).followMovedLines(month, findings);
    }
}
