package gasbill.store;

import java.time.YearMonth;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** Reads the columns and findings that stand beside the encoded records, for a range of accounts at a time. */
public record AccountRanges(JdbcTemplate jdbc) {
    private static final int PAGE = 1_000;

    /** In id order. */
    public Map<String, AccountColumns> columns(YearMonth month, IdRange range) {
        Map<String, AccountColumns> bills = new LinkedHashMap<>();
        each("account_month", month, range, row -> bills.put(row.getString("account_id"), AccountColumns.read(row)));
        return bills;
    }

    /** The whole month in id order, a page at a time. */
    public void eachAccount(YearMonth month, BiConsumer<String, AccountColumns> bills) {
        PagedCursor<Map.Entry<String, AccountColumns>> rows = new PagedCursor<>(
                PAGE,
                last -> jdbc.query(
                        "select * from account_month where billing_month = ? and account_id > ? order by billing_month, account_id limit "
                                + PAGE,
                        (row, n) -> Map.entry(row.getString("account_id"), AccountColumns.read(row)),
                        month.toString(),
                        last.map(Map.Entry::getKey).orElse("")));
        while (rows.peek() != null) {
            rows.next(PAGE).forEach(row -> bills.accept(row.getKey(), row.getValue()));
        }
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
