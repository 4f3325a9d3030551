package gasbill.store;

import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** Reads what is stored beside the bills' bodies, for a range of accounts at a time. */
public record AccountRanges(JdbcTemplate jdbc) {

    /** In id order. */
    public Map<String, BillColumns> bills(YearMonth month, IdRange range) {
        Map<String, BillColumns> bills = new LinkedHashMap<>();
        each(
                "bill",
                month,
                range,
                row -> bills.put(
                        row.getString("account_id"),
                        new BillColumns(
                                row.getString("status"),
                                row.getString("name"),
                                row.getString("address"),
                                row.getString("state"),
                                row.getString("zip"),
                                row.getString("schedule"),
                                new Therms(row.getBigDecimal("sales_therms")),
                                Money.of(row.getBigDecimal("previous_balance")),
                                Money.of(row.getBigDecimal("payments")),
                                Money.of(row.getBigDecimal("new_charges")))));
        return bills;
    }

    public Map<String, Set<Findings.Row>> findings(YearMonth month, IdRange range) {
        Map<String, Set<Findings.Row>> findings = new TreeMap<>();
        each(
                "finding",
                month,
                range,
                row -> findings.computeIfAbsent(row.getString("account_id"), id -> new HashSet<>())
                        .add(Findings.row(row, 0)));
        return findings;
    }

    private void each(String table, YearMonth month, IdRange range, RowCallbackHandler rows) {
        String sql = "select * from " + table + " where billing_month = ? and account_id > ?";
        String order = " order by billing_month, account_id";
        String through = range.through();
        if (through == null) {
            jdbc.query(sql + order, rows, month.toString(), range.after());
        } else {
            jdbc.query(sql + " and account_id <= ?" + order, rows, month.toString(), range.after(), through);
        }
    }
}
