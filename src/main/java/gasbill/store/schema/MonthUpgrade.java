package gasbill.store.schema;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.ledger.Draw;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.billing.reference.ReferenceData;
import gasbill.store.AccountChange;
import gasbill.store.AccountHeader;
import gasbill.store.AccountHeaders;
import gasbill.store.AccountRecords;
import gasbill.store.AccountWriter;
import gasbill.store.Draws;
import gasbill.store.EncodedMonth;
import gasbill.store.Fingerprint;
import gasbill.store.IdIndex;
import gasbill.store.IdRange;
import gasbill.store.Months;
import gasbill.store.PagedCursor;
import gasbill.store.Sql;
import gasbill.store.StoredAccount;
import gasbill.store.format.EncodedAccount;
import gasbill.store.format.HistoryFormat;
import gasbill.store.legacy.Version1Tables;
import gasbill.store.legacy.Version2Bill;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** Migration 10 splits each bill of an earlier release into its bill, statement and ledger entries, a month at a time. */
final class MonthUpgrade {
    private static final int PAGE = 200;

    private final JdbcTemplate jdbc;
    private final ReferenceData reference;
    private final YearMonth month;
    private final @Nullable Version1Extras version1;
    private final AccountRecords records;
    private final AccountWriter writer;
    private final DamagedBills damaged;
    private final UpgradeSupport support;

    private record OldRow(String id, long bodyId) {}

    private MonthUpgrade(
            JdbcTemplate jdbc,
            ReferenceData reference,
            boolean ofVersion1,
            DamagedBills damaged,
            UpgradeSupport support) {
        this.jdbc = jdbc;
        this.damaged = damaged;
        this.support = support;
        this.reference = reference;
        this.month = reference.month();
        this.version1 = ofVersion1 ? new Version1Extras(jdbc, reference) : null;
        this.records = new AccountRecords(jdbc);
        this.writer = new AccountWriter(jdbc);
    }

    /** Oldest first, since each month starts from the state that the one before left. */
    static void ofEveryMonth(JdbcTemplate jdbc, Runnable checkpoint, UpgradeSupport support) {
        Months months = new Months(jdbc);
        DamagedBills damaged = new DamagedBills(jdbc);
        for (Months.Row row : months.all()) {
            SortedMap<String, byte[]> files = months.referenceFiles(row.month());
            // Release 2.0.0 stored a file of this name with each month that it ran.
            boolean ofVersion1 = !files.containsKey("format");
            if (ofVersion1) {
                files = support.withCityTaxesAlone(files);
                months.replaceReferenceFiles(row.month(), files);
            }
            new MonthUpgrade(jdbc, support.read(row, files), ofVersion1, damaged, support).run(checkpoint);
        }
        Version1Extras.countBillsWritten(jdbc);
    }

    private void run(Runnable checkpoint) {
        PagedCursor<OldRow> rows = new PagedCursor<>(
                PAGE,
                last -> jdbc.query(
                        "select account_id, body_id from bill where billing_month = ? and account_id > ? order by billing_month, account_id limit "
                                + PAGE,
                        (row, n) -> new OldRow(row.getString(1), row.getLong(2)),
                        month.toString(),
                        last.map(OldRow::id).orElse("")));
        PagedCursor<AccountHeader> lastMonth = new AccountHeaders(jdbc).of(month.minusMonths(1), IdRange.ALL);
        while (rows.peek() != null) {
            List<OldRow> page = rows.next(PAGE);
            String through = page.get(page.size() - 1).id();
            List<AccountHeader> before = Stream.generate(
                            () -> lastMonth.nextIf(header -> header.id().compareTo(through) <= 0))
                    .takeWhile(Objects::nonNull)
                    .toList();
            upgrade(page, StoredAccount.byId(records.states(before)));
            checkpoint.run();
            support.advanced(page.size());
        }
        upgradeReplaced();
        moveMarks();
        if (version1 != null) {
            version1.finish();
        }
        IndexBuilder.rekeyPayments(jdbc, month);
        // Release 2.0.0 also indexed the lines of each account's rows.
        IdIndex.deleteBlocks(jdbc, month, "origins");
    }

    private void upgrade(List<OldRow> page, Map<String, StoredAccount> lastMonth) {
        Map<Long, BiFunction<String, AccountState, AccountMonth>> bodies = bodies(page);
        List<AccountChange> changes = new ArrayList<>();
        List<Draws.Row> draws = new ArrayList<>();
        Map<String, Integer> drawnIn = batchesThatDrew(page);
        for (OldRow row : page) {
            StoredAccount last = lastMonth.get(row.id());
            EncodedAccount before = StoredAccount.encodedOrNone(last);
            AccountState state = stateBefore(row.id(), last);
            AccountMonth account = read(row, bodies, state);
            if (account == null) {
                damaged.keep(reference, row.id(), state);
                support.foundDamaged(month, row.id());
            } else {
                ByteString history = HistoryFormat.carried(
                        HistoryFormat.write(account.standing().history()).toByteString(), before.history(), month);
                changes.add(new AccountChange(
                        row.id(),
                        last,
                        null,
                        EncodedMonth.of(
                                account,
                                EncodedAccount.of(account, history, before),
                                Fingerprint.UNMATCHED,
                                account.standing().account().isPresent(),
                                reference.book()),
                        false,
                        false));
                if (version1 != null) {
                    version1.add(account);
                }
                Integer batch = drawnIn.get(row.id());
                if (batch != null) {
                    draws.add(new Draws.Row(
                            row.id(),
                            new Draw(
                                    Draws.idOf(month, row.id(), batch),
                                    month,
                                    1,
                                    account.balance().amountDue(),
                                    account.bill().dates().dueDate(),
                                    true)));
                }
            }
        }
        writer.write(month, 0, changes);
        new Draws(jdbc).add("", draws);
    }

    /** By account. Release 2.0.0 listed each statement's whole amount due with its batch, and such a draw may still be pending. */
    private Map<String, Integer> batchesThatDrew(List<OldRow> page) {
        return jdbc.query(
                "select account_id, batch from issued_statement where billing_month = ? and account_id between ? and ? and autopay",
                Sql.byFirstColumn((row, n) -> row.getInt(2)),
                month.toString(),
                page.get(0).id(),
                page.get(page.size() - 1).id());
    }

    private AccountState stateBefore(String id, @Nullable StoredAccount last) {
        return damaged.stateBefore(month, id).orElseGet(() -> StoredAccount.stateBefore(month, id, last));
    }

    /** One damaged bill must not keep every other month from being opened. */
    private @Nullable AccountMonth read(
            OldRow row, Map<Long, BiFunction<String, AccountState, AccountMonth>> bodies, AccountState last) {
        try {
            return requireNonNull(bodies.get(row.bodyId()), "it has no body").apply(row.id(), last);
        } catch (RuntimeException cause) {
            LoggerFactory.getLogger(MonthUpgrade.class)
                    .warn("The bill of account {} in {} cannot be read", row.id(), month, cause);
            return null;
        }
    }

    private void upgradeReplaced() {
        record Replaced(OldRow row, long runId) {}
        for (Replaced old : jdbc.query(
                "select account_id, body_id, run_id from replaced_bill where billing_month = ?",
                (row, n) -> new Replaced(new OldRow(row.getString(1), row.getLong(2)), row.getLong(3)),
                month.toString())) {
            AccountMonth account = read(
                    old.row(),
                    bodies(List.of(old.row())),
                    AccountState.before(month, old.row().id()));
            if (account != null) {
                writer.keepReplaced(
                        month,
                        account.id(),
                        old.row().bodyId(),
                        old.runId(),
                        EncodedAccount.of(account, ByteString.EMPTY, EncodedAccount.NONE));
            }
        }
    }

    /** A mark named its finding by the whole message. */
    private void moveMarks() {
        String itsFinding =
                " from finding f where f.billing_month = review_mark.billing_month and f.account_id = review_mark.account_id"
                        + " and f.code = review_mark.code and f.message = review_mark.message";
        jdbc.update(
                "update review_mark set message = (select min(f.wording)" + itsFinding
                        + ") where billing_month = ? and exists (select 1" + itsFinding + ")",
                month.toString());
    }

    /** By body id. A draft that release 2.0.0 began to run again can have bills of both formats. */
    private Map<Long, BiFunction<String, AccountState, AccountMonth>> bodies(List<OldRow> rows) {
        Long[] ids = rows.stream().map(OldRow::bodyId).toArray(Long[]::new);
        Map<Long, BiFunction<String, AccountState, AccountMonth>> bodies = new HashMap<>();
        RowCallbackHandler add =
                row -> bodies.put(row.getLong(1), new Version2Bill(Sql.bytes(row, 2), Sql.bytes(row, 3))::read);
        jdbc.query(
                "select body_id, content, notes from stored_bill where body_id = any (?) and format = 2", add, (Object)
                        ids);
        if (bodies.size() < ids.length) {
            new Version1Tables(jdbc)
                    .bills(ids)
                    .forEach((bodyId, bill) -> bodies.put(
                            bodyId,
                            (id, last) -> bill.read(month, id)
                                    .completed(
                                            last,
                                            earlier -> damaged.has(earlier, id)
                                                    ? Optional.empty()
                                                    : records.find(earlier, id),
                                            reference)));
        }
        return bodies;
    }
}
