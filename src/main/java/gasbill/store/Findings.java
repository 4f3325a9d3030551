package gasbill.store;

import gasbill.billing.Bill;
import gasbill.billing.account.PastBill;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.springframework.jdbc.core.JdbcTemplate;

/** Each bill's exceptions and flags, copied out of its body so that they can be listed and counted. */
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
     * @param dollars the month's charges, or for a held account its last bill
     */
    public record Row(String accountId, int n, Kind kind, String code, Origin origin, String message, Money dollars) {}

    public static List<Row> rowsOf(Bill bill) {
        List<Row> rows = new ArrayList<>(0);
        for (Problem problem : bill.rated().problems()) {
            rows.add(new Row(
                    bill.id(),
                    rows.size(),
                    Kind.EXCEPTION,
                    problem.code(),
                    problem.origin(),
                    problem.message(),
                    atStake(bill)));
        }
        for (Flag flag : bill.rated().flags()) {
            rows.add(new Row(
                    bill.id(), rows.size(), Kind.FLAG, flag.code(), Origin.of(""), flag.message(), atStake(bill)));
        }
        return rows;
    }

    /** Whether two bills' findings differ in nothing but where the input rows stand. */
    public static boolean sayTheSame(Bill one, Bill other) {
        Function<Row, String> wording = row -> row.code() + " " + Origin.withoutLines(row.message());
        return rowsOf(one).stream()
                .map(wording)
                .sorted()
                .toList()
                .equals(rowsOf(other).stream().map(wording).sorted().toList());
    }

    private static Money atStake(Bill bill) {
        List<PastBill> past = bill.rated().carriedForward().bills();
        Money last = past.isEmpty() ? null : past.get(past.size() - 1).total();
        return bill.status() == Bill.Status.BILLED
                ? bill.balance().newCharges().abs()
                : Objects.requireNonNullElse(last, bill.balance().inLedger()).abs();
    }

    void insert(String month, List<Row> rows) {
        jdbc.batchUpdate(
                Sql.insert("finding", "billing_month, account_id, n, kind, code, file, line, message, dollars"),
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
                Money.of(row.getBigDecimal("dollars")));
    }
}
