package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.Money;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** The statements that were taken back, and by whom. */
public record Recalls(JdbcTemplate jdbc) {

    public record Note(String by, OffsetDateTime at, String reason) {}

    /** @param emailed whether the customer already has it */
    public record Row(StatementHeader.Key key, Money amountDue, boolean autopay, boolean emailed, Note note) {}

    /** The statements of one batch that one recall took back. */
    public record Group(int batch, long statements, String firstAccount, Note note) {}

    /**
     * @param autopay how many draws the recall came in time to cancel
     * @param drawn how many draws stand, since they were listed for their day or that day has come
     * @param batches those that the statements were in
     */
    public record Taken(long statements, long emailed, long autopay, long drawn, SortedSet<Integer> batches) {
        Taken plus(Taken other) {
            SortedSet<Integer> both = new TreeSet<>(batches);
            both.addAll(other.batches);
            return new Taken(
                    statements + other.statements,
                    emailed + other.emailed,
                    autopay + other.autopay,
                    drawn + other.drawn,
                    both);
        }
    }

    /**
     * What one recall takes back.
     *
     * @param statement null for the whole batch
     * @param day a draw whose date has come by then may have been taken, and so stays on record
     */
    public record Order(int batch, StatementHeader.@Nullable Key statement, LocalDate day, Note note) {}

    /** A second statement shows the first one's balance, and so goes with that. */
    public Taken take(YearMonth month, Order order) {
        StatementHeader.Key key = order.statement();
        String wanted = key == null
                ? order.batch() + " in (%1$s.batch, %1$s.paper_batch)"
                : "%1$s.batch = " + order.batch() + " and %1$s.sequence = " + key.sequence();
        String follows =
                "s.sequence = 2 and exists (select 1 from issued_statement f where f.billing_month = s.billing_month and f.account_id = s.account_id and f.sequence = 1 and "
                        + wanted.formatted("f") + ")";
        return take(month, follows, order).plus(take(month, wanted.formatted("s"), order));
    }

    /** An order for each of an account's issued statements of the month, the last first. */
    public List<Order> ordersFor(YearMonth month, String accountId, LocalDate day, Note note) {
        return jdbc.query(
                "select account_id, sequence, batch from issued_statement where billing_month = ? and account_id = ? order by sequence desc",
                (row, n) -> new Order(row.getInt("batch"), IssuedStatements.keyOf(row), day, note),
                month.toString(),
                accountId);
    }

    public long count(YearMonth month) {
        return requireNonNull(jdbc.queryForObject(
                "select count(*) from recalled_statement where billing_month = ?", Long.class, month.toString()));
    }

    public boolean anyIn(YearMonth month) {
        return !jdbc.queryForList(
                        "select batch from recalled_statement where billing_month = ? limit 1", month.toString())
                .isEmpty();
    }

    /** The sequence numbers of each account's recalled statements. */
    public Map<String, Set<Integer>> sequences(YearMonth month, String first, String last) {
        Map<String, Set<Integer>> sequences = new HashMap<>();
        RowCallbackHandler add = row -> sequences
                .computeIfAbsent(row.getString(1), id -> new HashSet<>(2))
                .add(row.getInt(2));
        jdbc.query(
                "select account_id, sequence from recalled_statement where billing_month = ? and account_id between ? and ?",
                add,
                month.toString(),
                first,
                last);
        return sequences;
    }

    /** In id order. */
    public void from(YearMonth month, int batch, Consumer<Row> rows) {
        RowCallbackHandler each = row -> rows.accept(new Row(
                IssuedStatements.keyOf(row),
                Money.of(row.getBigDecimal("amount_due")),
                row.getBoolean("autopay"),
                row.getObject("sent_at") != null,
                note(row)));
        jdbc.query(
                "select * from recalled_statement where billing_month = ? and ? in (batch, paper_batch) order by account_id, sequence",
                each,
                month.toString(),
                batch);
    }

    /** Oldest first. */
    public List<Group> of(YearMonth month) {
        return jdbc.query(
                """
                select batch, count(*), min(account_id), recalled_by, recalled_at, reason from recalled_statement
                where billing_month = ? group by batch, recalled_by, recalled_at, reason order by recalled_at, batch, 3
                """,
                (row, n) -> new Group(row.getInt(1), row.getLong(2), row.getString(3), note(row)),
                month.toString());
    }

    /** @param condition on the issued row {@code s} */
    private Taken take(YearMonth month, String condition, Order order) {
        StatementHeader.Key key = order.statement();
        String scope = " where billing_month = '" + month + "' and " + (key == null ? "? = ''" : "account_id = ?");
        String id = key == null ? "" : key.accountId();
        String rows = " from issued_statement s" + scope + " and " + condition;
        SortedSet<Integer> batches = new TreeSet<>(jdbc.query(
                "select batch" + rows + " union select coalesce(paper_batch, batch)" + rows,
                (row, n) -> row.getInt(1),
                id,
                id));
        if (batches.isEmpty()) {
            return new Taken(0, 0, 0, 0, batches);
        }
        String ofAccount = scope
                + " and exists (select 1 from issued_statement s where s.billing_month = t.billing_month and s.account_id = t.account_id and "
                + condition;
        String ofStatement = ofAccount + " and s.sequence = t.sequence)";
        // The draw of a statement that this one replaced may still stand, and is on no list that the operator gets now.
        String ofItsBatch =
                " and (t.list = '' or t.list like s.billing_month || '-' || lpad(cast(s.batch as varchar), greatest(3, length(cast(s.batch as varchar))), '0') || '-%')";
        int cancelled = jdbc.update(
                "update draw t set cancelled = true" + ofAccount + ofItsBatch
                        + " and s.sequence = t.sequence) and ahead and not cancelled and draw_date > ?",
                id,
                order.day());
        long drawn = requireNonNull(jdbc.queryForObject(
                "select count(*) from draw t" + ofStatement + " and not cancelled", Long.class, id));
        jdbc.update("delete from draw_due t" + ofStatement, id);
        Taken taken = requireNonNull(jdbc.queryForObject(
                "select count(*), count(sent_at)" + rows,
                (row, n) -> new Taken(row.getLong(1), row.getLong(2), cancelled, drawn, batches),
                id));
        Note note = order.note();
        jdbc.update(
                "insert into recalled_statement select billing_month, batch, account_id, paper_batch, amount_due, autopay, sent_at, ?, ?, ?, sequence"
                        + rows,
                note.by(),
                note.at(),
                note.reason(),
                id);
        jdbc.update("update account_month t set fingerprint = ?" + ofAccount + ")", Fingerprint.UNMATCHED.bill(), id);
        jdbc.update("delete" + rows, id);
        new MonthMarks(jdbc).set(month, MonthMarks.Mark.NEEDS_RUN);
        return taken;
    }

    private static Note note(ResultSet row) throws SQLException {
        return new Note(
                row.getString("recalled_by"),
                row.getObject("recalled_at", OffsetDateTime.class),
                row.getString("reason"));
    }
}
