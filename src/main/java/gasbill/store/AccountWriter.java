package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.Lists;
import gasbill.store.format.EncodedAccount;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.ParameterizedPreparedStatementSetter;

/** Writes a chunk of changed accounts with all that hangs on them, inside the caller's transaction. */
public record AccountWriter(JdbcTemplate jdbc) {
    private static final long IDS_IN_A_BLOCK = 100_000;
    private static final List<String> TABLES_BY_ACCOUNT =
            List.of("account_month", "ledger_entry", "finding", "bill_link");

    /** @param fresh the id that the account's new records take, each in its own table */
    private record Numbered(AccountChange change, long fresh, RecordIds ids) {
        EncodedMonth now() {
            return requireNonNull(change.now());
        }

        /** The records that its newest ones follow. A second bill only ever follows a first that is stored already. */
        RecordIds before() {
            return ids.second() == 0 ? change.lastIds() : ids;
        }

        boolean adds(ToLongFunction<RecordIds> record) {
            return record.applyAsLong(ids) == fresh;
        }
    }

    public void write(YearMonth month, long runId, List<? extends AccountChange> changes) {
        if (changes.isEmpty()) {
            return;
        }
        long fresh =
                IDS_IN_A_BLOCK * requireNonNull(jdbc.queryForObject("select nextval('bill_body_block')", Long.class));
        List<Numbered> numbered = new ArrayList<>(changes.size());
        for (AccountChange change : changes) {
            numbered.add(new Numbered(change, fresh, change.newIds(fresh)));
            fresh++;
        }
        remove(month, runId, Lists.filter(numbered, each -> each.change().was() != null));
        List<Numbered> added = Lists.filter(numbered, each -> each.change().now() != null);
        addRecords(month.toString(), added);
        addHeaders(month.toString(), runId, added);
        new LedgerEntries(jdbc).insert(month, gathered(added, EncodedMonth::entries));
        new Findings(jdbc).insert(month.toString(), gathered(added, EncodedMonth::findings));
        new LinkedAccountQueries(jdbc)
                .insert(month.toString(), Lists.map(added, each -> each.now().links()));
        long counted = changes.stream().filter(AccountChange::counts).count();
        if (counted > 0) {
            jdbc.update("update run set bills_written = bills_written + ? where run_id = ?", counted, runId);
        }
    }

    /** Gives an account's last statement of the month another due date. Its file is then out of date, and no longer on record. */
    public void redate(StoredAccount account, LocalDate dueDate) {
        AccountHeader header = account.header();
        EncodedAccount now =
                account.encoded().withLastStatementOf(account.read().dueOn(dueDate));
        jdbc.update(
                "update account_statement set content = ? where statement_id = ?",
                now.latest().statement().toByteArray(),
                header.records().latest().statement());
        jdbc.update(
                "update account_month set content = ?, print_digest = ?, second_digest = ? where billing_month = ? and account_id = ?",
                now.content().toByteArray(),
                now.printDigest(),
                now.secondDigest(),
                header.month().toString(),
                header.id());
        new PrintedStatements(jdbc)
                .delete(
                        header.month(),
                        List.of(new StatementHeader.Key(
                                header.id(), header.statements().size())));
    }

    /** Keeps a statement that a run replaced, with its bill, for audit. */
    public void keepReplaced(YearMonth month, String id, long statementId, long runId, EncodedAccount old) {
        jdbc.update(
                Sql.insert(
                        "replaced_statement",
                        "billing_month, account_id, statement_id, run_id, bill, state, statement"),
                month.toString(),
                id,
                statementId,
                runId,
                old.bill().toByteArray(),
                old.state().toByteArray(),
                old.statement().toByteArray());
    }

    private void remove(YearMonth month, long runId, List<Numbered> replaced) {
        Function<Numbered, Object[]> key =
                each -> new Object[] {month.toString(), each.change().id()};
        String byKey = " where billing_month = ? and account_id = ?";
        TABLES_BY_ACCOUNT.forEach(table -> jdbc.batchUpdate("delete from " + table + byKey, Lists.map(replaced, key)));
        new PrintedStatements(jdbc)
                .delete(
                        month,
                        replaced.stream()
                                .flatMap(each -> each.change().outdated().stream())
                                .map(StatementHeader::key)
                                .toList());
        removeUnused("account_bill where bill_id", RecordIds::bill, replaced);
        removeUnused("account_statement where statement_id", RecordIds::statement, replaced);
        removeUnused("account_bill where bill_id", RecordIds::second, replaced);
        removeUnused("account_statement where statement_id", RecordIds::second, replaced);
        removeUnused("account_history where history_id", RecordIds::history, replaced);
        for (Numbered each : Lists.filter(replaced, some -> some.change().keepOld())) {
            keepReplaced(
                    month,
                    each.change().id(),
                    each.change().oldIds().statement(),
                    runId,
                    requireNonNull(each.change().was()).encoded());
        }
    }

    /** A record of an earlier month stays, since that month still names it. */
    private void removeUnused(String tableAndKey, ToLongFunction<RecordIds> record, List<Numbered> replaced) {
        List<Object[]> unused = new ArrayList<>();
        for (Numbered each : replaced) {
            long old = record.applyAsLong(each.change().oldIds());
            if (old != 0
                    && old != record.applyAsLong(each.ids())
                    && old != record.applyAsLong(each.change().lastIds())) {
                unused.add(new Object[] {old});
            }
        }
        jdbc.batchUpdate("delete from " + tableAndKey + " = ?", unused);
    }

    private void addRecords(String month, List<Numbered> added) {
        insert(
                "account_history",
                "history_id, content",
                Lists.filter(added, each -> each.adds(RecordIds::history)),
                (insert, each) -> {
                    insert.setLong(1, each.fresh());
                    insert.setBytes(2, each.now().encoded().history().toByteArray());
                });
        insert(
                "account_bill",
                "bill_id, billing_month, account_id, number, previous_id, content, state",
                Lists.filter(added, each -> each.adds(ids -> ids.latest().bill())),
                (insert, each) -> {
                    setPlace(
                            insert,
                            month,
                            each,
                            each.ids().latest().bills(),
                            each.before().bill());
                    insert.setBytes(6, each.now().encoded().latest().bill().toByteArray());
                    insert.setBytes(7, each.now().encoded().latest().state().toByteArray());
                });
        List<Numbered> stated =
                Lists.filter(added, each -> each.adds(ids -> ids.latest().statement()));
        ViewArrays arrays = new ViewArrays(jdbc);
        insert(
                "account_statement",
                "statement_id, billing_month, account_id, number, previous_id, bill_id, content, " + ViewArrays.COLUMNS,
                stated,
                (insert, each) -> {
                    setPlace(
                            insert,
                            month,
                            each,
                            each.now().statementNumber(),
                            each.before().statement());
                    insert.setLong(6, each.ids().latest().bill());
                    insert.setBytes(7, each.now().encoded().latest().statement().toByteArray());
                    arrays.set(insert, 8, each.fresh(), each.now().reportRows());
                });
        arrays.insertTerms();
    }

    private static void setPlace(PreparedStatement insert, String month, Numbered each, int number, long previousId)
            throws SQLException {
        insert.setLong(1, each.fresh());
        insert.setString(2, month);
        insert.setString(3, each.change().id());
        insert.setInt(4, number);
        insert.setLong(5, previousId);
    }

    private void addHeaders(String month, long runId, List<Numbered> added) {
        insert(
                "account_month",
                AccountHeaders.COLUMNS + ", billing_month, " + AccountColumns.NAMES,
                added,
                (insert, each) -> {
                    EncodedMonth now = each.now();
                    StoredAccount was = each.change().was();
                    insert.setString(1, each.change().id());
                    insert.setObject(2, now.fingerprint().bill());
                    insert.setInt(3, now.fingerprint().consultedBits());
                    insert.setObject(4, now.fingerprint().entries());
                    insert.setObject(5, now.printDigest());
                    insert.setBoolean(6, now.listed());
                    insert.setInt(7, now.monthsStated());
                    insert.setLong(
                            8,
                            was == null || each.change().counts()
                                    ? runId
                                    : was.header().runId());
                    insert.setLong(9, each.ids().bill());
                    insert.setInt(10, each.ids().bills());
                    insert.setLong(11, each.ids().statement());
                    insert.setLong(12, each.ids().history());
                    insert.setBytes(13, now.encoded().content().toByteArray());
                    insert.setLong(14, each.ids().second());
                    insert.setObject(15, now.encoded().secondDigest());
                    insert.setString(16, month);
                    int place = 17;
                    for (Object value : now.columns().values()) {
                        insert.setObject(place++, value);
                    }
                });
    }

    private void insert(
            String table, String columns, List<Numbered> rows, ParameterizedPreparedStatementSetter<Numbered> setter) {
        if (!rows.isEmpty()) {
            jdbc.batchUpdate(Sql.insert(table, columns), rows, rows.size(), setter);
        }
    }

    private static <T> List<T> gathered(List<Numbered> added, Function<EncodedMonth, List<T>> part) {
        List<T> all = new ArrayList<>();
        added.forEach(each -> all.addAll(part.apply(each.now())));
        return all;
    }
}
