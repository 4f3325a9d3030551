package gasbill.billing.deferral;

import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;

/**
 * One state's two rates for the cost of gas in the year ahead. Neither has a cap.
 *
 * @param balance to recover; negative where it is owed to customers
 */
public record GasCostFiling(String state, Money forecastCost, Money balance, Therms forecast) {
    public BigDecimal costRate() {
        return Filing.rateFor(forecastCost, forecast);
    }

    public BigDecimal adjustmentRate() {
        return Filing.rateFor(balance, forecast);
    }

    /** What the adjustment rate's rounding leaves in the account for the next filing. */
    public Money carriedOver() {
        return balance.minus(forecast.exact().times(adjustmentRate()).roundToCent());
    }
}
