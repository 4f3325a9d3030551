package gasbill.billing.deferral;

import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Map;
import java.util.function.Function;

/** One decoupling group's entry for one month. */
public record Accrual(
        String group,
        YearMonth month,
        ReferenceData.Baseline baseline,
        Money opening,
        Activity billed,
        Money allowed,
        Money interest)
        implements BalancingEntry {

    /**
     * Works out the allowed revenue and the interest.
     *
     * @param baselines the group's, for this month and for each skipped month that a bill stands for
     */
    public static Accrual of(
            String group,
            YearMonth month,
            Function<YearMonth, ReferenceData.Baseline> baselines,
            Money opening,
            Activity billed) {
        ReferenceData.Baseline baseline = baselines.apply(month);
        BigDecimal revenue = baseline.allowedPerCustomer().multiply(BigDecimal.valueOf(billed.customers()));
        for (Map.Entry<YearMonth, Long> skipped : billed.skipped().entrySet()) {
            BigDecimal difference =
                    baselines.apply(skipped.getKey()).allowedPerCustomer().subtract(baseline.allowedPerCustomer());
            revenue = revenue.add(difference.multiply(BigDecimal.valueOf(skipped.getValue())));
        }
        Money allowed = Fraction.of(revenue).roundToCent();
        Money movement = allowed.minus(billed.actual()).minus(billed.amortization());
        Money interest = BalancingEntry.interestOn(opening, movement, baseline.interestPercent());
        return new Accrual(group, month, baseline, opening, billed, allowed, interest);
    }

    @Override
    public Money deferral() {
        return allowed.minus(billed.actual());
    }

    @Override
    public Money amortization() {
        return billed.amortization();
    }
}
