package gasbill.store;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Each month's state, and the reference files that it was billed against. */
public record Months(JdbcTemplate jdbc) {

    public enum State {
        /** A run has begun on it and not reached the end. */
        UNFINISHED,
        DRAFT,
        CLOSED;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * @param booksOpen whether its books still take entries, though its bills are fixed
     * @param closedBy null where the next month's run closed it
     */
    public record Row(
            YearMonth month,
            State state,
            boolean booksOpen,
            LocalDate billDate,
            @Nullable String closedBy,
            @Nullable OffsetDateTime closedAt) {
        /** Which of the month's parts can no longer change: {@code bills}, and then {@code books}. */
        public List<String> fixed() {
            if (state != State.CLOSED) {
                return List.of();
            }
            return booksOpen ? List.of("bills") : List.of("bills", "books");
        }
    }

    /** Oldest first. */
    public List<Row> all() {
        return all("books_open");
    }

    /** For a database that has not been upgraded, in which no month has open books. */
    public List<Row> allBeforeUpgrade() {
        return all("false");
    }

    private List<Row> all(String booksOpen) {
        return jdbc.query(
                "select billing_month, state, bill_date, closed_by, closed_at, " + booksOpen
                        + " from billing_month order by 1",
                (row, n) -> new Row(
                        YearMonth.parse(row.getString(1)),
                        State.valueOf(row.getString(2).toUpperCase(Locale.ROOT)),
                        row.getBoolean(6),
                        row.getObject(3, LocalDate.class),
                        row.getString(4),
                        row.getObject(5, OffsetDateTime.class)));
    }

    public Optional<Row> latest() {
        return all().stream().reduce((earlier, later) -> later);
    }

    public Optional<Row> find(YearMonth month) {
        return all().stream().filter(row -> row.month().equals(month)).findFirst();
    }

    public void begin(YearMonth month, LocalDate billDate, SortedMap<String, byte[]> referenceFiles) {
        String key = month.toString();
        jdbc.update("delete from billing_month where billing_month = ? and state <> 'closed'", key);
        jdbc.update(
                "insert into billing_month (billing_month, state, bill_date) values (?, 'unfinished', ?)",
                key,
                billDate);
        replaceReferenceFiles(month, referenceFiles);
    }

    public void replaceReferenceFiles(YearMonth month, SortedMap<String, byte[]> referenceFiles) {
        String key = month.toString();
        jdbc.update("delete from reference_file where billing_month = ?", key);
        referenceFiles.forEach((name, content) ->
                jdbc.update(Sql.insert("reference_file", "billing_month, name, content"), key, name, content));
    }

    public void finish(YearMonth month) {
        jdbc.update(
                "update billing_month set state = 'draft' where billing_month = ? and state = 'unfinished'",
                month.toString());
    }

    /** Finance may still sign a month that the next one closed, but nobody signs twice. */
    public void close(YearMonth month, @Nullable String by, OffsetDateTime at) {
        jdbc.update(
                "update billing_month set state = 'closed', books_open = false, closed_by = ?, closed_at = ? where billing_month = ? and closed_by is null",
                by,
                at,
                month.toString());
    }

    public SortedMap<String, byte[]> referenceFiles(YearMonth month) {
        return jdbc.query(
                "select name, content from reference_file where billing_month = ?",
                Sql.byFirstColumn((row, n) -> row.getBytes(2)),
                month.toString());
    }
}
