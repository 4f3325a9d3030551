package gasbill.store;

import gasbill.billing.ledger.Draw;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.store.format.Digest;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** The autopay draws that have been listed, and the statements that wait for theirs. */
public record Draws(JdbcTemplate jdbc) {
    public static final int PAGE = 250;

    public record Row(String accountId, Draw draw) {}

    /** An issued statement whose draw has not been listed. */
    public record Due(StatementHeader.Key key, int batch, Money amountDue) {}

    /** The draws of one day for a month's statements. Those that are not listed yet have no amount. */
    public record Day(LocalDate date, long listed, Money amount, long toList) {}

    public List<Day> byDay(YearMonth month) {
        return jdbc.query(
                """
                select draw_date, sum(listed), sum(amount), sum(waiting) from (
                    select draw_date, count(*) as listed, sum(amount) as amount, 0 as waiting from draw where billing_month = ? and not cancelled group by draw_date
                    union all select due_date, 0, 0, count(*) from draw_due where billing_month = ? group by due_date) d
                group by draw_date order by draw_date
                """,
                (row, n) -> new Day(
                        row.getObject(1, LocalDate.class),
                        row.getLong(2),
                        Money.of(row.getBigDecimal(3)),
                        row.getLong(4)),
                month.toString(),
                month.toString());
    }

    /** The due dates of an account's statements of the month whose draws have not been listed. */
    public List<LocalDate> awaited(YearMonth month, String accountId) {
        return jdbc.query(
                "select due_date from draw_due where billing_month = ? and account_id = ?",
                (row, n) -> row.getObject(1, LocalDate.class),
                month.toString(),
                accountId);
    }

    /** Each statement has its own, in the fifteen characters that an ACH entry has for it. */
    public static String idOf(YearMonth month, String accountId, int batch) {
        String hex = HexFormat.of()
                .withUpperCase()
                .toHexDigits(Digest.of(month.toString(), accountId, Integer.toString(batch))
                        .getLeastSignificantBits());
        return "D" + hex.substring(2);
    }

    /** The draws that stand for these months' statements, by account and oldest first, from one id to another. */
    public Map<String, List<Draw>> of(Collection<YearMonth> months, String first, String last) {
        Map<String, List<Draw>> draws = new HashMap<>();
        for (YearMonth month : months) {
            RowCallbackHandler add = row -> draws.computeIfAbsent(row.getString(1), id -> new ArrayList<>(1))
                    .add(new Draw(
                            row.getString(2),
                            month,
                            row.getInt(6),
                            Money.of(row.getBigDecimal(3)),
                            row.getObject(4, LocalDate.class),
                            row.getBoolean(5)));
            jdbc.query(
                    "select account_id, draw_id, amount, draw_date, ahead, sequence from draw where billing_month = ? and account_id between ? and ? and not cancelled",
                    add,
                    month.toString(),
                    first,
                    last);
        }
        draws.values().forEach(its -> its.sort(Comparator.comparing(Draw::date).thenComparing(Draw::id)));
        return draws;
    }

    /** The months that have a draw which may still be pending on the day. */
    public SortedSet<YearMonth> monthsPendingOn(LocalDate day) {
        return months("select distinct billing_month from draw where draw_date >= ?", day.minusDays(Draw.DAYS_PENDING));
    }

    public void add(String list, List<Row> rows) {
        jdbc.batchUpdate(
                Sql.insert(
                        "draw",
                        "billing_month, account_id, list, draw_id, amount, draw_date, ahead, cancelled, sequence"),
                Lists.map(rows, row -> new Object[] {
                    row.draw().month().toString(),
                    row.accountId(),
                    list,
                    row.draw().id(),
                    row.draw().amount().toDecimal(),
                    row.draw().date(),
                    row.draw().ahead(),
                    false,
                    row.draw().sequence()
                }));
    }

    public void addList(String name, String folder) {
        jdbc.update(Sql.insert("draw_list", "name, folder"), name, folder);
    }

    /** Each list's folder, by its name. */
    public Map<String, String> lists() {
        return jdbc.query("select name, folder from draw_list", Sql.byFirstColumn((row, n) -> row.getString(2)));
    }

    public void await(YearMonth month, Map<StatementHeader.Key, LocalDate> dueDates) {
        jdbc.batchUpdate(
                Sql.insert("draw_due", "billing_month, account_id, sequence, due_date"),
                dueDates.entrySet().stream()
                        .map(due -> new Object[] {
                            month.toString(),
                            due.getKey().accountId(),
                            due.getKey().sequence(),
                            due.getValue()
                        })
                        .toList());
    }

    public SortedSet<YearMonth> monthsDueBy(LocalDate day) {
        return months("select distinct billing_month from draw_due where due_date <= ?", day);
    }

    /** Those with one sequence number, in id order. An e-mail that has not been delivered is not due, and waits. */
    public PagedCursor<Due> dueBy(YearMonth month, int sequence, LocalDate day) {
        String delivered = new IssuedStatements(jdbc).delivered(month);
        return new PagedCursor<>(
                PAGE,
                last -> jdbc.query(
                        """
        select d.account_id, d.sequence, s.batch, s.amount_due from draw_due d
        left join issued_statement s on s.billing_month = d.billing_month and s.account_id = d.account_id and s.sequence = d.sequence
        where d.billing_month = ? and d.account_id > ? and d.sequence = ? and d.due_date <= ? and s.unmatched is null and %s
        order by d.billing_month, d.account_id limit ?
        """.formatted(delivered),
                        (row, n) -> new Due(IssuedStatements.keyOf(row), row.getInt(3), Money.of(row.getBigDecimal(4))),
                        month.toString(),
                        last.map(due -> due.key().accountId()).orElse(""),
                        sequence,
                        day,
                        PAGE));
    }

    /** These statements wait no longer, whether or not anything was drawn for them. */
    public void settle(YearMonth month, List<StatementHeader.Key> keys) {
        jdbc.batchUpdate(
                "delete from draw_due where billing_month = ? and account_id = ? and sequence = ?",
                Lists.map(keys, key -> new Object[] {month.toString(), key.accountId(), key.sequence()}));
    }

    private SortedSet<YearMonth> months(String sql, LocalDate day) {
        return new TreeSet<>(jdbc.query(sql, (row, n) -> YearMonth.parse(row.getString(1)), day));
    }
}
