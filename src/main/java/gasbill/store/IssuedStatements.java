package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** The statements that are out, and those that are ready to go. */
public record IssuedStatements(JdbcTemplate jdbc) {

    public static final int PAGE = 250;
    private static final String ITS_ROW =
            "select 1 from issued_statement s where s.billing_month = b.billing_month and s.account_id = b.account_id";
    private static final String NOT_ISSUED = "status = 'billed' and not exists (" + ITS_ROW + ")";
    private static final String NEEDS_PAPER = "s.refusal is not null and s.paper_batch is null";

    /** A recalled bill that is still flagged as changed has to be run again first. */
    private static final String HELD_BACK = """
            exists (select 1 from finding f where f.billing_month = b.billing_month and f.account_id = b.account_id
                and (f.code = 'changed_after_issue' or (not ? and not exists (
                    select 1 from review_mark m where m.billing_month = f.billing_month and m.account_id = f.account_id
                    and m.code = f.code and m.message = f.wording and m.reopened_by is null))))
            """;

    /** @param email null for a statement by mail */
    public record Row(
            String accountId,
            int batch,
            String cycle,
            Money amountDue,
            boolean autopay,
            @Nullable String email) {}

    /**
     * Which of a month's statements to issue.
     *
     * @param cycle null for all
     * @param includeFlagged whether a statement goes out with a flag that nobody has checked
     */
    public record Selection(YearMonth month, @Nullable String cycle, boolean includeFlagged) {}

    /** Those of these accounts whose statements have been issued. */
    public Set<String> among(List<AccountHeader> inIdOrder) {
        return inIdOrder.isEmpty()
                ? Set.of()
                : Set.copyOf(jdbc.query(
                        "select account_id from issued_statement where billing_month = ? and account_id between ? and ?",
                        (row, n) -> row.getString(1),
                        inIdOrder.get(0).month().toString(),
                        inIdOrder.get(0).id(),
                        inIdOrder.get(inIdOrder.size() - 1).id()));
    }

    /** In id order: those that are selected, and those that could not be e-mailed and are not yet on paper. */
    public PagedCursor<AccountHeader> toIssue(Selection wanted) {
        String selected = inCycle(wanted) + " and " + NOT_ISSUED + " and not " + HELD_BACK;
        String condition = countNeedingPaper(wanted.month()) == 0
                ? selected
                : "(" + selected + " or exists (" + ITS_ROW + " and " + NEEDS_PAPER + "))";
        return new AccountHeaders(jdbc)
                .where(wanted.month(), "", condition, Objects.toString(wanted.cycle(), ""), wanted.includeFlagged());
    }

    public List<String> firstNotIssued(YearMonth month, int most) {
        return Lists.map(new AccountHeaders(jdbc).where(month, "", NOT_ISSUED).next(most), AccountHeader::id);
    }

    /** For showing progress. */
    public long countToIssue(Selection wanted) {
        return count(
                        "account_month b where billing_month = ? and " + inCycle(wanted) + " and " + NOT_ISSUED,
                        wanted.month().toString(),
                        Objects.toString(wanted.cycle(), ""))
                - countHeldBack(wanted)
                + countNeedingPaper(wanted.month());
    }

    /** How many statements the selection leaves out for their flags. */
    public long countHeldBack(Selection wanted) {
        return count(
                "(select distinct account_id as id from finding where billing_month = ?) found join account_month b on b.account_id = found.id where billing_month = ? and "
                        + inCycle(wanted) + " and " + NOT_ISSUED + " and " + HELD_BACK,
                wanted.month().toString(),
                wanted.month().toString(),
                Objects.toString(wanted.cycle(), ""),
                wanted.includeFlagged());
    }

    public long countNeedingPaper(YearMonth month) {
        return count("issued_statement s where billing_month = ? and " + NEEDS_PAPER, month.toString());
    }

    /** By cycle, with an empty name for the accounts that have none. */
    public Map<String, Long> countByCycle(YearMonth month) {
        Map<String, Long> counts = new HashMap<>();
        RowCallbackHandler add = row -> counts.put(row.getString(1), row.getLong(2));
        jdbc.query(
                "select cycle, count(*) from issued_statement where billing_month = ? group by cycle",
                add,
                month.toString());
        return counts;
    }

    public void insert(YearMonth month, List<Row> rows) {
        jdbc.batchUpdate(
                Sql.insert(
                        "issued_statement",
                        "billing_month, account_id, batch, cycle, amount_due, autopay, email, paper_batch"),
                Lists.map(rows, row -> new Object[] {
                    month.toString(),
                    row.accountId(),
                    row.batch(),
                    row.cycle(),
                    row.amountDue().toDecimal(),
                    row.autopay(),
                    row.email(),
                    row.email() == null ? row.batch() : null
                }));
    }

    /** For a statement that could not be e-mailed. */
    public void putOnPaper(YearMonth month, String accountId, int batch) {
        jdbc.update(
                "update issued_statement set paper_batch = ? where billing_month = ? and account_id = ?",
                batch,
                month.toString(),
                accountId);
    }

    /** Hands over a batch's paper statements in the order of their ZIP codes, a page at a time. */
    public void onPaper(YearMonth month, int batch, Consumer<List<AccountHeader>> pages) {
        new AccountHeaders(jdbc).inZipOrder(month, "exists (" + ITS_ROW + " and s.paper_batch = " + batch + ")", pages);
    }

    /** The first few accounts whose bill no longer asks for what its statement did. */
    public List<String> unlikeTheirBills(YearMonth month) {
        return jdbc.query("""
                select s.account_id from issued_statement s
                left join report_balances b on b.billing_month = s.billing_month and b.account_id = s.account_id
                where s.billing_month = ? and (b.status is null or b.status <> 'billed' or b.amount_due <> s.amount_due)
                order by 1 limit 10
                """, (row, n) -> row.getString(1), month.toString());
    }

    private static String inCycle(Selection wanted) {
        return wanted.cycle() == null ? "? = ''" : "cycle = ?";
    }

    private long count(String from, Object... values) {
        return requireNonNull(jdbc.queryForObject("select count(*) from " + from, Long.class, values));
    }
}
