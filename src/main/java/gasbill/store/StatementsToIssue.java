package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.Lists;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** The statements that are ready to go, and those that are held back. */
public record StatementsToIssue(JdbcTemplate jdbc) {
    /** A second statement is made only once the first is out, so only an account's last one can be left to issue. */
    private static final String NOT_ISSUED =
            "status = 'billed' and not exists (" + IssuedStatements.ITS_ROW + " and s.sequence > sign(b.second_id))";

    /** Release 2.0.0 could close a month over a recalled bill that was still flagged as changed. */
    private static final String OUT_OF_DATE = """
        (b.fingerprint = '%s' and exists (select 1 from month_mark k where k.billing_month = b.billing_month and k.mark = 'NEEDS_RUN')
         or b.second_id = 0 and exists (select 1 from finding f where f.billing_month = b.billing_month and f.account_id = b.account_id
                                        and f.code = 'changed_after_issue'))
        """.formatted(Fingerprint.UNMATCHED.bill());

    private static final String FLAGGED = """
        exists (select 1 from finding f where f.billing_month = b.billing_month and f.account_id = b.account_id
                and not exists (select 1 from review_mark m where m.billing_month = f.billing_month and m.account_id = f.account_id
                                and m.code = f.code and m.message = f.wording and m.reopened_by is null))
        """;

    /**
     * Which of a month's statements to issue.
     *
     * @param cycle null for all, or empty for the accounts that have none
     * @param includeFlagged whether a statement goes out with a flag that nobody has checked
     */
    public record Selection(YearMonth month, @Nullable String cycle, boolean includeFlagged) {}

    /** The accounts whose last statement is selected, in id order. */
    public PagedCursor<AccountHeader> of(Selection wanted) {
        return new AccountHeaders(jdbc).where(wanted.month(), "", ready(wanted), Objects.toString(wanted.cycle(), ""));
    }

    public long count(Selection wanted) {
        return count("account_month b", wanted, ready(wanted));
    }

    /** How many statements the selection leaves out for their flags. */
    public long countFlagged(Selection wanted) {
        String found = "(select distinct account_id as id from finding where billing_month = '" + wanted.month()
                + "') found join account_month b on b.account_id = found.id";
        return wanted.includeFlagged()
                ? 0
                : count(found, wanted, unissued(wanted) + " and not " + OUT_OF_DATE + " and " + FLAGGED);
    }

    /** How many it leaves out until the month has been run. */
    public long countOutOfDate(Selection wanted) {
        return new MonthMarks(jdbc).has(wanted.month(), MonthMarks.Mark.NEEDS_RUN)
                        || new Recalls(jdbc).anyIn(wanted.month())
                ? count("account_month b", wanted, unissued(wanted) + " and " + OUT_OF_DATE)
                : 0;
    }

    public List<String> firstNotIssued(YearMonth month, int most) {
        return Lists.map(new AccountHeaders(jdbc).where(month, "", NOT_ISSUED).next(most), AccountHeader::id);
    }

    /** Holds back, until its month is run, each statement that calls past due one of this month's which has turned out to be undelivered or due later. */
    public void outdatePastDueFrom(YearMonth mailed) {
        outdatePastDue(mailed, "b.second_id <> 0", mailed);
        outdatePastDue(mailed.plusMonths(1), "b.second_id = 0", mailed);
    }

    private void outdatePastDue(YearMonth draft, String which, YearMonth mailed) {
        if (new Months(jdbc)
                .find(draft)
                .filter(row -> row.state() != Months.State.CLOSED)
                .isEmpty()) {
            return;
        }
        int outdated = jdbc.update(
                "update account_month b set fingerprint = ? where billing_month = ? and past_due > 0 and " + which
                        + " and " + NOT_ISSUED
                        + " and not exists (select 1 from issued_statement s where s.billing_month = ? and s.account_id = b.account_id and s.due_date is null and "
                        + new IssuedStatements(jdbc).delivered(mailed) + ")",
                Fingerprint.UNMATCHED.bill(),
                draft.toString(),
                mailed.toString());
        if (outdated > 0) {
            new MonthMarks(jdbc).set(draft, MonthMarks.Mark.NEEDS_RUN);
        }
    }

    private static String ready(Selection wanted) {
        return unissued(wanted) + " and not " + OUT_OF_DATE + (wanted.includeFlagged() ? "" : " and not " + FLAGGED);
    }

    private static String unissued(Selection wanted) {
        return (wanted.cycle() == null ? "? = ''" : "cycle = ?") + " and " + NOT_ISSUED;
    }

    private long count(String from, Selection wanted, String condition) {
        return requireNonNull(jdbc.queryForObject(
                "select count(*) from " + from + " where billing_month = ? and " + condition,
                Long.class,
                wanted.month().toString(),
                Objects.toString(wanted.cycle(), "")));
    }

    /** Holds back the account's statement, and the month's close, until the month has been run. */
    public void outdate(YearMonth month, String accountId) {
        jdbc.update(
                "update account_month set fingerprint = ? where billing_month = ? and account_id = ?",
                Fingerprint.UNMATCHED.bill(),
                month.toString(),
                accountId);
        new MonthMarks(jdbc).set(month, MonthMarks.Mark.NEEDS_RUN);
    }
}
