package gasbill.billing.decoupling;

import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import java.time.YearMonth;

/** One group's entry for one month. A positive balance is owed to the utility by its customers. */
public record Accrual(
        String group,
        YearMonth month,
        ReferenceData.Baseline baseline,
        Money opening,
        Activity billed,
        Money allowed,
        Money interest) {

    /** Interest runs on the opening balance and on half of the month's movement. */
    public static Accrual of(
            String group, YearMonth month, ReferenceData.Baseline baseline, Money opening, Activity billed) {
        Money allowed = Fraction.ratio(billed.customers(), 1)
                .times(baseline.allowedPerCustomer())
                .roundToCent();
        Money movement = allowed.minus(billed.actual()).minus(billed.amortization());
        Money interest = opening.times(Fraction.ONE)
                .plus(movement.times(Fraction.ratio(1, 2)))
                .times(baseline.interestPercent())
                .times(Fraction.ratio(1, 1200))
                .roundToCent();
        return new Accrual(group, month, baseline, opening, billed, allowed, interest);
    }

    public Money deferral() {
        return allowed.minus(billed.actual());
    }

    public Money closing() {
        return opening.plus(deferral()).minus(billed.amortization()).plus(interest);
    }
}
