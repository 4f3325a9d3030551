package gasbill.store;

import gasbill.store.format.Digest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** A month's findings with reviewers' marks on them. No mark changes once finance has signed the month. */
public record ReviewQueue(JdbcTemplate jdbc) {
    private static final String MARKED = """
             from finding f left join review_mark m
            on m.billing_month = f.billing_month and m.account_id = f.account_id
            and m.code = f.code and m.message = f.wording and m.reopened_by is null
            where f.billing_month = ?
            """;
    private static final String ITEMS = "select f.*, m.note, m.checked_by, m.checked_at" + MARKED;
    private static final String UNSIGNED =
            " not exists (select 1 from billing_month s where s.billing_month = ? and s.closed_by is not null)";

    public enum Show {
        OPEN(" and m.n is null"),
        CHECKED(" and m.n is not null"),
        ALL("");

        private final String condition;

        Show(String condition) {
            this.condition = condition;
        }

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Mark(String by, OffsetDateTime at, String note) {}

    /** @param mark null until somebody has checked it */
    public record Item(Findings.Row finding, @Nullable Mark mark) {

        /** Names the finding in a form, so that a mark never lands on one that a rerun has changed since. */
        public String key() {
            return Digest.of(finding.code(), finding.wording()).toString();
        }
    }

    /** A mark that was taken back. */
    public record Reopened(String code, Mark mark, String by, OffsetDateTime at) {}

    /** A month's findings with one code. */
    public record Count(Findings.Kind kind, String code, long all, long checked) {

        public long of(Show show) {
            return switch (show) {
                case OPEN -> all - checked;
                case CHECKED -> checked;
                case ALL -> all;
            };
        }
    }

    /** Exceptions first, and then the commonest. */
    public List<Count> counts(YearMonth month) {
        return jdbc.query(
                "select f.kind, f.code, count(*), count(m.n)" + MARKED
                        + " group by f.kind, f.code order by 1, 3 desc, 2",
                (row, n) -> new Count(
                        Findings.Kind.valueOf(row.getString(1).toUpperCase(Locale.ROOT)),
                        row.getString(2),
                        row.getLong(3),
                        row.getLong(4)),
                month.toString());
    }

    /**
     * Largest dollars first.
     *
     * @param code empty for all
     */
    public List<Item> items(YearMonth month, Show show, String code, long skipped, int most) {
        return jdbc.query(
                ITEMS + show.condition
                        + " and (? = '' or f.code = ?) order by f.dollars desc, f.account_id, f.n limit ? offset ?",
                ReviewQueue::item,
                month.toString(),
                code,
                code,
                most,
                skipped);
    }

    public List<Item> of(YearMonth month, String accountId) {
        return jdbc.query(ITEMS + " and f.account_id = ? order by f.n", ReviewQueue::item, month.toString(), accountId);
    }

    /** Oldest first. */
    public List<Reopened> reopened(YearMonth month, String accountId) {
        return jdbc.query(
                "select * from review_mark where billing_month = ? and account_id = ? and reopened_by is not null order by n",
                (row, n) -> new Reopened(
                        row.getString("code"),
                        mark(row),
                        row.getString("reopened_by"),
                        row.getObject("reopened_at", OffsetDateTime.class)),
                month.toString(),
                accountId);
    }

    /** Does nothing to a finding that is already checked. Of two reviewers at one instant, one fails on the key. */
    public void check(YearMonth month, Findings.Row finding, Mark mark) {
        String key = month.toString();
        String id = finding.accountId();
        jdbc.update(
                """
                insert into review_mark (billing_month, account_id, n, code, message, note, checked_by, checked_at)
                select ?, ?, (select count(*) from review_mark where billing_month = ? and account_id = ?), ?, ?, ?, ?, ?
                where not exists (select 1 from review_mark
                    where billing_month = ? and account_id = ? and code = ? and message = ? and reopened_by is null) and
                """ + UNSIGNED,
                key,
                id,
                key,
                id,
                finding.code(),
                finding.wording(),
                mark.note(),
                mark.by(),
                mark.at(),
                key,
                id,
                finding.code(),
                finding.wording(),
                key);
    }

    public void reopen(YearMonth month, Findings.Row finding, String by, OffsetDateTime at) {
        jdbc.update(
                """
                update review_mark set reopened_by = ?, reopened_at = ?
                where billing_month = ? and account_id = ? and code = ? and message = ? and reopened_by is null and
                """ + UNSIGNED,
                by,
                at,
                month.toString(),
                finding.accountId(),
                finding.code(),
                finding.wording(),
                month.toString());
    }

    private static Item item(ResultSet row, int n) throws SQLException {
        return new Item(Findings.row(row, n), row.getString("checked_by") == null ? null : mark(row));
    }

    private static Mark mark(ResultSet row) throws SQLException {
        return new Mark(
                row.getString("checked_by"), row.getObject("checked_at", OffsetDateTime.class), row.getString("note"));
    }
}
