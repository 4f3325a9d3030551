package gasbill.billing.deferral;

import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * One group's rate for the year ahead, which amortizes its balance.
 *
 * @param balance to recover; negative where it is owed to customers
 * @param revenue the group's, for a year at present rates
 * @param presentRate the rider's, for each therm
 * @param capPercent the most that the rate's rise may add to that revenue
 */
public record Filing(
        String group, Money balance, Therms forecast, Money revenue, BigDecimal presentRate, BigDecimal capPercent) {
    private static final int DECIMALS = 5;

    /** The rate that would clear the balance in a year. */
    public BigDecimal fullRate() {
        return rateFor(balance, forecast);
    }

    static BigDecimal rateFor(Money amount, Therms forecast) {
        return new Fraction(amount.toDecimal(), forecast.value()).round(DECIMALS);
    }

    /** The end of a rebate is no rise, or a customer's debt could leave the rate below zero. */
    public BigDecimal risesFrom() {
        return presentRate.max(BigDecimal.ZERO);
    }

    public Fraction mostAdded() {
        return revenue.times(Fraction.of(capPercent.movePointLeft(2)));
    }

    /** Rounded down, so that it never passes the cap. */
    public BigDecimal highestRate() {
        return risesFrom()
                .multiply(forecast.value())
                .add(mostAdded().dividend())
                .divide(forecast.value(), DECIMALS, RoundingMode.DOWN);
    }

    public boolean isCapped() {
        return fullRate().compareTo(highestRate()) > 0;
    }

    public BigDecimal rate() {
        return fullRate().min(highestRate());
    }

    /** On the forecast therms. */
    public Money recovered() {
        return forecast.exact().times(rate()).roundToCent();
    }

    /** What the cap, or the rate's rounding, leaves in the account for the next filing. */
    public Money carriedOver() {
        return balance.minus(recovered());
    }
}
