package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Approval;
import gasbill.billing.value.Lists;
import gasbill.billing.value.ProblemKind;
import gasbill.store.format.Digest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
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
    private static final String ITEMS =
            "select f.*, m.n as mark, m.note, m.checked_by, m.checked_at, m.approved_meter" + MARKED;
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

    /** @param approvedMeter null for a note alone. A mark that approves its hold names the hold's meter, or is empty. */
    public record Mark(
            String by,
            OffsetDateTime at,
            String note,
            @Nullable String approvedMeter) {
        public boolean approves() {
            return approvedMeter != null;
        }
    }

    /**
     * @param mark null until somebody has checked it
     * @param markNumber its mark's place among the account's
     */
    public record Item(Findings.Row finding, @Nullable Mark mark, int markNumber) {
        public boolean canBeApproved() {
            return finding.kind() == Findings.Kind.EXCEPTION
                    && ProblemKind.ofCode(finding.code()).canBeApproved();
        }

        /** Names the finding in a form, so that a mark never lands on one that a rerun has changed since. */
        public String key() {
            return Digest.of(finding.code(), finding.wording()).toString();
        }
    }

    /**
     * Any mark that was ever made, whatever has become of its finding.
     *
     * @param takenBackBy null while it stands, as is the time
     */
    public record Made(
            String accountId,
            int number,
            String code,
            String wording,
            Mark mark,
            @Nullable String takenBackBy,
            @Nullable OffsetDateTime takenBackAt) {
        /** Whether it is history, since it was taken back or a rerun has reworded or cleared its finding. */
        public boolean isOnNoneOf(List<Item> findings) {
            return findings.stream().noneMatch(item -> item.mark != null && item.markNumber == number);
        }

        public Optional<Approval> approval() {
            return Optional.ofNullable(mark.approvedMeter)
                    .filter(meter -> takenBackBy == null)
                    .map(meter -> Approval.ofHold(code, meter, wording, mark.note, mark.by));
        }
    }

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
    public List<Made> made(YearMonth month, String accountId) {
        return jdbc.query(
                "select * from review_mark where billing_month = ? and account_id = ? order by n",
                ReviewQueue::made,
                month.toString(),
                accountId);
    }

    /** The approvals that stand, by account. */
    public SortedMap<String, List<Approval>> approvals(YearMonth month) {
        SortedMap<String, List<Approval>> approvals = new TreeMap<>();
        jdbc.query(
                        "select * from review_mark where billing_month = ? and approved_meter is not null order by account_id, n",
                        ReviewQueue::made,
                        month.toString())
                .forEach(made -> made.approval()
                        .ifPresent(approval -> approvals.merge(made.accountId(), List.of(approval), Lists::concat)));
        return approvals;
    }

    /** Grows with every mark that is made or taken back. */
    public long changes(YearMonth month) {
        return requireNonNull(jdbc.queryForObject(
                "select count(*) + count(reopened_by) from review_mark where billing_month = ?",
                Long.class,
                month.toString()));
    }

    /** False for a finding that is already checked. Of two reviewers at one instant, one fails on the key. */
    public boolean check(YearMonth month, Findings.Row finding, Mark mark) {
        String key = month.toString();
        String id = finding.accountId();
        return 1
                == jdbc.update(
                        """
                insert into review_mark (billing_month, account_id, n, code, message, note, checked_by, checked_at, approved_meter)
                select ?, ?, (select count(*) from review_mark where billing_month = ? and account_id = ?), ?, ?, ?, ?, ?, cast(? as varchar)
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
                        mark.approvedMeter(),
                        key,
                        id,
                        finding.code(),
                        finding.wording(),
                        key);
    }

    /** False if somebody else has taken it back. */
    public boolean takeBack(YearMonth month, String accountId, int number, String by, OffsetDateTime at) {
        return 1
                == jdbc.update(
                        "update review_mark set reopened_by = ?, reopened_at = ? where billing_month = ? and account_id = ? and n = ? and reopened_by is null and"
                                + UNSIGNED,
                        by,
                        at,
                        month.toString(),
                        accountId,
                        number,
                        month.toString());
    }

    private static Made made(ResultSet row, int n) throws SQLException {
        return new Made(
                row.getString("account_id"),
                row.getInt("n"),
                row.getString("code"),
                row.getString("message"),
                mark(row),
                row.getString("reopened_by"),
                row.getObject("reopened_at", OffsetDateTime.class));
    }

    private static Item item(ResultSet row, int n) throws SQLException {
        return new Item(
                Findings.row(row, n), row.getString("checked_by") == null ? null : mark(row), row.getInt("mark"));
    }

    private static Mark mark(ResultSet row) throws SQLException {
        return new Mark(
                row.getString("checked_by"),
                row.getObject("checked_at", OffsetDateTime.class),
                row.getString("note"),
                row.getString("approved_meter"));
    }
}
