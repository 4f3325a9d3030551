package gasbill.store;

import gasbill.billing.journal.NoticeFigures;
import gasbill.billing.ledger.SentNotice;
import gasbill.billing.value.Money;
import java.sql.Types;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** The past-due notices that have been given. */
public record Notices(JdbcTemplate jdbc) {
    /** @param month the one whose summary counts it */
    public record Row(String accountId, YearMonth month, SentNotice notice) {}

    /** Oldest first. */
    public List<SentNotice> of(String accountId) {
        return between(accountId, accountId).getOrDefault(accountId, List.of());
    }

    /** By account and oldest first, from one id to another. */
    public Map<String, List<SentNotice>> between(String first, String last) {
        return jdbc.query(
                "select account_id, notice_date, step, name, amount, disconnect_on from notice where account_id between ? and ? order by account_id, notice_date",
                Sql.byAccount((row, n) -> new SentNotice(
                        row.getObject(2, LocalDate.class),
                        row.getInt(3),
                        row.getString(4),
                        Money.of(row.getBigDecimal(5)),
                        row.getObject(6, LocalDate.class))),
                first,
                last);
    }

    public Set<LocalDate> days() {
        return Set.copyOf(
                jdbc.query("select notice_date from notice_day", (row, n) -> row.getObject(1, LocalDate.class)));
    }

    /** A day on which the past-due list was made, with the notices that it gave. */
    public record Day(LocalDate date, long notices, Money amount) {}

    /** Newest first, with both ends included. */
    public List<Day> byDay(LocalDate first, LocalDate last) {
        Map<LocalDate, Day> given = new HashMap<>();
        RowCallbackHandler add = row -> given.put(
                row.getObject(1, LocalDate.class),
                new Day(row.getObject(1, LocalDate.class), row.getLong(2), Money.of(row.getBigDecimal(3))));
        jdbc.query(
                "select notice_date, count(*), sum(amount) from notice where notice_date between ? and ? and step > 0 group by notice_date",
                add,
                first,
                last);
        return days().stream()
                .filter(day -> !day.isBefore(first) && !day.isAfter(last))
                .sorted(Comparator.reverseOrder())
                .map(day -> given.getOrDefault(day, new Day(day, 0, Money.ZERO)))
                .toList();
    }

    public List<NoticeFigures> byStep(YearMonth month) {
        return jdbc.query(
                "select step, name, count(*), sum(amount) from notice where billing_month = ? and step > 0 group by step, name order by step, name",
                (row, n) -> new NoticeFigures(
                        row.getInt(1), row.getString(2), row.getLong(3), Money.of(row.getBigDecimal(4))),
                month.toString());
    }

    public void add(LocalDate day, List<Row> rows) {
        jdbc.update(Sql.insert("notice_day", "notice_date"), day);
        jdbc.batchUpdate(
                Sql.insert("notice", "account_id, notice_date, billing_month, step, name, amount, disconnect_on"),
                rows,
                1_000,
                (insert, row) -> {
                    insert.setString(1, row.accountId());
                    insert.setObject(2, day);
                    insert.setString(3, row.month().toString());
                    insert.setInt(4, row.notice().step());
                    insert.setString(5, row.notice().name());
                    insert.setBigDecimal(6, row.notice().amount().toDecimal());
                    insert.setObject(7, row.notice().disconnectOn(), Types.DATE);
                });
    }
}
