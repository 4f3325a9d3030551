package gasbill.store;

import static gasbill.store.Sql.money;

import gasbill.billing.deferral.Accrual;
import gasbill.billing.deferral.Activity;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import java.time.YearMonth;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** The decoupling entries. */
public record Accruals(JdbcTemplate jdbc) {

    /** In the order of their groups. */
    public List<Accrual> of(YearMonth month) {
        return jdbc.query(
                "select * from decoupling_entry where billing_month = ? order by rate_group",
                (row, n) -> {
                    Money opening = money(row, "opening_balance");
                    var baseline = new ReferenceData.Baseline(
                            Numbers.trimmed(row.getBigDecimal("allowed_per_customer")),
                            Numbers.trimmed(row.getBigDecimal("interest_percent")),
                            opening);
                    var billed =
                            new Activity(row.getLong("customers"), money(row, "actual"), money(row, "amortization"));
                    return new Accrual(
                            row.getString("rate_group"),
                            month,
                            baseline,
                            opening,
                            billed,
                            money(row, "allowed"),
                            money(row, "interest"));
                },
                month.toString());
    }

    public void replace(YearMonth month, List<Accrual> accruals) {
        jdbc.update("delete from decoupling_entry where billing_month = ?", month.toString());
        for (Accrual accrual : accruals) {
            jdbc.update(
                    Sql.insert(
                            "decoupling_entry",
                            "billing_month, rate_group, allowed_per_customer, interest_percent, customers, opening_balance, allowed, actual, amortization, interest"),
                    month.toString(),
                    accrual.group(),
                    accrual.baseline().allowedPerCustomer(),
                    accrual.baseline().interestPercent(),
                    accrual.billed().customers(),
                    accrual.opening().toDecimal(),
                    accrual.allowed().toDecimal(),
                    accrual.billed().actual().toDecimal(),
                    accrual.billed().amortization().toDecimal(),
                    accrual.interest().toDecimal());
        }
    }
}
