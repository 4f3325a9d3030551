package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.Money;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.springframework.jdbc.core.JdbcTemplate;

/** The statements that were taken back, and by whom. */
public record Recalls(JdbcTemplate jdbc) {

    private static final int PAGE = 1_000;

    public record Note(String by, OffsetDateTime at, String reason) {}

    /** @param emailed whether the customer already has it */
    public record Row(String accountId, Money amountDue, boolean autopay, boolean emailed, Note note) {}

    /** The statements of one batch that one recall took back. */
    public record Group(int batch, long statements, String firstAccount, Note note) {}

    /**
     * @param autopay how many draws the recall came in time to cancel
     * @param drawn how many draws stand, since they were listed for their day or that day has come
     * @param batches those that the statements were in
     */
    public record Taken(long statements, long emailed, long autopay, long drawn, SortedSet<Integer> batches) {}

    public Taken takeBatch(YearMonth month, int batch, Note note, LocalDate day) {
        return take(month, "? in (batch, paper_batch)", batch, note, day);
    }

    public Taken takeAccount(YearMonth month, String accountId, Note note, LocalDate day) {
        return take(month, "account_id = ?", accountId, note, day);
    }

    /** In id order. */
    public PagedCursor<Row> from(YearMonth month, int batch) {
        return new PagedCursor<>(
                PAGE,
                last -> jdbc.query(
                        "select * from recalled_statement where billing_month = ? and ? in (batch, paper_batch) and account_id > ? order by account_id limit "
                                + PAGE,
                        (row, n) -> new Row(
                                row.getString("account_id"),
                                Money.of(row.getBigDecimal("amount_due")),
                                row.getBoolean("autopay"),
                                row.getObject("sent_at") != null,
                                note(row)),
                        month.toString(),
                        batch,
                        last.map(Row::accountId).orElse("")));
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

    /** @param day a draw whose date has come by then may have been taken, and so stays on record */
    private Taken take(YearMonth month, String condition, Object value, Note note, LocalDate day) {
        String key = month.toString();
        String rows = " from issued_statement where billing_month = ? and " + condition;
        SortedSet<Integer> batches = new TreeSet<>(jdbc.query(
                "select batch" + rows + " union select coalesce(paper_batch, batch)" + rows,
                (row, n) -> row.getInt(1),
                key,
                value,
                key,
                value));
        String accounts = " where billing_month = ? and account_id in (select account_id" + rows + ")";
        int cancelled = jdbc.update(
                "update draw set cancelled = true" + accounts + " and ahead and not cancelled and draw_date > ?",
                key,
                key,
                value,
                day);
        long drawn = requireNonNull(jdbc.queryForObject(
                "select count(*) from draw" + accounts + " and not cancelled", Long.class, key, key, value));
        jdbc.update("delete from draw_due" + accounts, key, key, value);
        Taken taken = requireNonNull(jdbc.queryForObject(
                "select count(*), count(sent_at)" + rows,
                (row, n) -> new Taken(row.getLong(1), row.getLong(2), cancelled, drawn, batches),
                key,
                value));
        jdbc.update(
                "insert into recalled_statement select billing_month, batch, account_id, paper_batch, amount_due, autopay, sent_at, ?, ?, ?, sequence"
                        + rows,
                note.by(),
                note.at(),
                note.reason(),
                key,
                value);

        jdbc.update(
                "update account_month set fingerprint = ? where billing_month = ? and exists (select 1" + rows
                        + " and account_id = account_month.account_id)",
                Fingerprint.UNMATCHED.bill(),
                key,
                key,
                value);
        jdbc.update("delete" + rows, key, value);
        return taken;
    }

    private static Note note(ResultSet row) throws SQLException {
        return new Note(
                row.getString("recalled_by"),
                row.getObject("recalled_at", OffsetDateTime.class),
                row.getString("reason"));
    }
}
