package gasbill.store;

import gasbill.billing.account.PastBill;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.result.Bill;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Message;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.springframework.jdbc.core.JdbcTemplate;

/** Each account's exceptions and flags, copied out of its encoded month so that they can be listed and counted. */
public record Findings(JdbcTemplate jdbc) {

    public enum Kind {
        EXCEPTION,
        FLAG;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * @param n its place among the account's findings
     * @param origin has an empty file for a flag
     * @param wording the message without line numbers, by which a reviewer's mark names the finding
     * @param dollars the month's charges, or for a held account its last bill
     */
    public record Row(
            String accountId,
            int n,
            Kind kind,
            String code,
            Origin origin,
            String message,
            String wording,
            Money dollars) {}

    public static List<Row> rowsOf(AccountMonth month) {
        List<Row> rows = new ArrayList<>(0);
        month.problems()
                .forEach(problem ->
                        rows.add(next(rows, month, Kind.EXCEPTION, problem.code(), problem.origin(), problem.text())));
        month.flags().forEach(flag -> rows.add(next(rows, month, Kind.FLAG, flag.code(), Origin.of(""), flag.text())));
        return rows;
    }

    /** Findings that differ only in the lines that they cite are numbered, so that each has a mark of its own. */
    private static Row next(
            List<Row> earlier, AccountMonth month, Kind kind, String code, Origin origin, Message text) {
        long alike = text.citations().isEmpty()
                ? 0
                : earlier.stream()
                        .filter(row -> row.code().equals(code) && row.wording().startsWith(text.wording()))
                        .count();
        return new Row(
                month.id(),
                earlier.size(),
                kind,
                code,
                origin,
                text.toString(),
                alike == 0 ? text.wording() : text.wording() + " " + (alike + 1),
                atStake(month));
    }

    private static Money atStake(AccountMonth month) {
        List<PastBill> past = month.bill().rated().carriedForward().bills();
        Money last = past.isEmpty() ? null : past.get(past.size() - 1).total();
        return month.status() == Bill.Status.BILLED
                ? month.balance().newCharges().abs()
                : Objects.requireNonNullElse(last, month.ledger().closing().balance())
                        .abs();
    }

    void insert(String month, List<Row> rows) {
        jdbc.batchUpdate(
                Sql.insert(
                        "finding", "billing_month, account_id, n, kind, code, file, line, message, wording, dollars"),
                rows.stream()
                        .map(row -> new Object[] {
                            month,
                            row.accountId(),
                            row.n(),
                            row.kind().code(),
                            row.code(),
                            row.origin().file(),
                            row.origin().line(),
                            row.message(),
                            row.wording(),
                            row.dollars().toDecimal()
                        })
                        .toList());
    }

    /** The first few with a code, in account order. */
    public List<Row> first(YearMonth month, Kind kind, String code, int most) {
        return jdbc.query(
                "select * from finding where billing_month = ? and kind = ? and code = ? order by billing_month, account_id, n limit ?",
                Findings::row,
                month.toString(),
                kind.code(),
                code,
                most);
    }

    static Row row(ResultSet row, int n) throws SQLException {
        return new Row(
                row.getString("account_id"),
                row.getInt("n"),
                Kind.valueOf(row.getString("kind").toUpperCase(Locale.ROOT)),
                row.getString("code"),
                new Origin(row.getString("file"), row.getInt("line")),
                row.getString("message"),
                row.getString("wording"),
                Money.of(row.getBigDecimal("dollars")));
    }

    /** How many of the month's holds this person has approved, in the site or in a file. */
    public long approvedBy(YearMonth month, String person) {
        String start = person.strip().toLowerCase(Locale.ROOT) + " approved ";
        return first(month, Kind.FLAG, FlagKind.APPROVED.code(), Integer.MAX_VALUE).stream()
                .filter(row -> row.message().toLowerCase(Locale.ROOT).startsWith(start))
                .count();
    }
}
