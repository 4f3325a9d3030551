package gasbill.billing.deferral;

import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.time.YearMonth;

/** One month of a balancing account, which is decoupling's or the cost of gas. A positive balance is owed to the utility by its customers. */
public interface BalancingEntry {
    YearMonth month();

    Money opening();

    /** What the utility may keep or has spent, less what it billed for that. */
    Money deferral();

    /** What the rider that clears the balance has billed. */
    Money amortization();

    /** What the switching charges have billed. */
    default Money switching() {
        return Money.ZERO;
    }

    Money interest();

    default Money closing() {
        return opening()
                .plus(deferral())
                .minus(amortization())
                .minus(switching())
                .plus(interest());
    }

    /** Interest runs on the opening balance and on half of the month's movement. */
    static Money interestOn(Money opening, Money movement, BigDecimal annualPercent) {
        return opening.times(Fraction.ONE)
                .plus(movement.times(Fraction.ratio(1, 2)))
                .times(annualPercent)
                .times(Fraction.ratio(1, 1200))
                .roundToCent();
    }
}
