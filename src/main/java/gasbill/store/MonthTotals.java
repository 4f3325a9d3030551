package gasbill.store;

import gasbill.billing.journal.Totals;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;

/** Each month's totals, as the last run derived them from its bills. */
public record MonthTotals(JdbcTemplate jdbc) {

    /** Empty for a month that no run has added up. */
    public Totals of(YearMonth month) {
        Map<Totals.Key, BigDecimal> sums = new HashMap<>();
        jdbc.query(
                "select measure, for_month, subject, detail, total from month_total where billing_month = ?",
                row -> {
                    Totals.Measure measure = Totals.Measure.valueOf(row.getString(1));
                    sums.put(
                            new Totals.Key(
                                    measure, YearMonth.parse(row.getString(2)), row.getString(3), row.getString(4)),
                            row.getBigDecimal(5));
                },
                month.toString());
        return new Totals(sums);
    }

    public void replace(YearMonth month, Totals totals) {
        jdbc.update("delete from month_total where billing_month = ?", month.toString());
        List<Object[]> rows = new ArrayList<>();
        totals.sums()
                .forEach((key, sum) -> rows.add(new Object[] {
                    month.toString(), key.measure().name(), key.forMonth().toString(), key.of(), key.detail(), sum
                }));
        jdbc.batchUpdate(Sql.insert("month_total", "billing_month, measure, for_month, subject, detail, total"), rows);
    }
}
