package gasbill.store;

import static gasbill.store.Sql.money;
import static java.util.Objects.requireNonNull;

import gasbill.billing.deferral.GasCostEntry;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;

/** The entries of the gas cost deferral account. */
public record GasCostEntries(JdbcTemplate jdbc) {
    /** In the order of their states. */
    public List<GasCostEntry> of(YearMonth month) {
        return jdbc.query(
                "select * from gas_cost_entry where billing_month = ? order by state",
                (row, n) -> {
                    BigDecimal actual = row.getBigDecimal("actual_cost");
                    List<YearMonth> late = Stream.of(
                                    row.getString("late_months").split(" "))
                            .filter(each -> !each.isEmpty())
                            .map(YearMonth::parse)
                            .toList();
                    return new GasCostEntry(
                            row.getString("state"),
                            month,
                            money(row, "opening_balance"),
                            actual == null
                                    ? null
                                    : new GasCostEntry.Cost(
                                            Money.of(actual),
                                            Numbers.trimmed(row.getBigDecimal("interest_percent")),
                                            late),
                            new GasCostEntry.Billed(
                                    money(row, "recovered"), money(row, "amortization"), money(row, "switching")));
                },
                month.toString());
    }

    /** The interest is kept for the view alone, so only this can tell that it was changed. */
    public Money interestIn(YearMonth month) {
        return Money.sum(
                jdbc.queryForList(
                        "select interest from gas_cost_entry where billing_month = ?",
                        BigDecimal.class,
                        month.toString()),
                interest -> Money.of(requireNonNull(interest)));
    }

    public void replace(YearMonth month, List<GasCostEntry> entries) {
        jdbc.update("delete from gas_cost_entry where billing_month = ?", month.toString());
        for (GasCostEntry entry : entries) {
            GasCostEntry.Cost cost = entry.cost();
            jdbc.update(
                    Sql.insert(
                            "gas_cost_entry",
                            "billing_month, state, opening_balance, actual_cost, interest_percent, late_months, recovered, amortization, switching, interest"),
                    month.toString(),
                    entry.state(),
                    entry.opening().toDecimal(),
                    cost == null ? null : cost.actual().toDecimal(),
                    cost == null ? null : cost.interestPercent(),
                    cost == null ? "" : String.join(" ", Lists.map(cost.late(), YearMonth::toString)),
                    entry.billed().recovered().toDecimal(),
                    entry.amortization().toDecimal(),
                    entry.switching().toDecimal(),
                    entry.interest().toDecimal());
        }
    }
}
