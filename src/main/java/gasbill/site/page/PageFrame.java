package gasbill.site.page;

import gasbill.billing.journal.Totals;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Utility;
import gasbill.billing.result.Bill;
import gasbill.billing.tariff.Schedule;
import gasbill.site.data.MonthSnapshot;
import gasbill.store.Months;
import gasbill.store.ReviewQueue;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The navigation, month picker and notices that surround every page of a month.
 *
 * @param months every billed month, newest first
 * @param seen what its forms say that they were shown with
 * @param lockHolder who is running or closing a month now
 */
record PageFrame(
        Months.Row state,
        List<Months.Row> months,
        MonthSnapshot snapshot,
        Seen seen,
        Totals totals,
        ReferenceData reference,
        List<ReviewQueue.Count> findings,
        @Nullable String lockHolder) {

    private static final int MONTHS_CHARTED = 13;

    private static final List<Tab> TABS = List.of(
            new Tab("", "Overview"),
            new Tab("queue", "Queue"),
            new Tab("sample", "Sample"),
            new Tab("accounts", "Accounts"),
            new Tab("issue", "Issue"),
            new Tab("receivables", "Receivables"),
            new Tab("decoupling", "Deferrals"),
            new Tab("journal", "Journal"),
            new Tab("tariffs", "Tariff book"),
            new Tab("runs", "Runs"),
            new Tab("downloads", "Downloads"),
            new Tab("close", "Close month"));

    record Tab(String path, String name) {}

    public List<Tab> tabs() {
        return TABS;
    }

    public YearMonth month() {
        return state.month();
    }

    public String utility() {
        Utility.Letterhead letterhead = reference.utility().letterhead();
        return letterhead == null ? "Gasbill" : letterhead.name();
    }

    /** The next month's run closes a month too, but only finance signs it. */
    public boolean signed() {
        return state.closedBy() != null;
    }

    public boolean unfinished() {
        return state.state() == Months.State.UNFINISHED;
    }

    public boolean closed() {
        return state.state() == Months.State.CLOSED;
    }

    public long waiting() {
        return totals.accounts(Bill.Status.WAITING);
    }

    public long held() {
        return totals.accounts(Bill.Status.HELD);
    }

    public long open() {
        return count(ReviewQueue.Show.OPEN, "");
    }

    public long checked() {
        return count(ReviewQueue.Show.CHECKED, "");
    }

    /** @param code a finding's code, or empty for all findings */
    public long count(ReviewQueue.Show show, String code) {
        return findings.stream()
                .filter(count -> code.isEmpty() || count.code().equals(code))
                .mapToLong(count -> count.of(show))
                .sum();
    }

    public String scheduleName(String number) {
        return reference.book().schedule(number).map(Schedule::name).orElse(number.isEmpty() ? "Pools" : "");
    }

    public String link(String page) {
        return linkIn(month(), page);
    }

    public String account(String id) {
        return accountIn(month(), id);
    }

    public String linkIn(YearMonth other, String page) {
        return SiteUrls.page(other, page);
    }

    public String accountIn(YearMonth other, String id) {
        return SiteUrls.account(other, id);
    }

    public String statement(String id) {
        return statementIn(month(), id);
    }

    public String statementIn(YearMonth other, String id) {
        return SiteUrls.statement(other, id);
    }

    /** Returns this month and those before it, newest first. */
    List<YearMonth> monthsSoFar() {
        return months.stream()
                .map(Months.Row::month)
                .filter(each -> !each.isAfter(month()))
                .toList();
    }

    /** Returns this month and up to a year before it. */
    List<YearMonth> lastYear() {
        return monthsSoFar().stream().limit(MONTHS_CHARTED).toList();
    }
}
