package gasbill.billing.reference;

import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * A state's late payment charge: a percent of the past due amount, unless that is too small to chase.
 *
 * @param sparesNewArrears whether only what was past due on the last statement too is charged on
 */
public record LateChargeRate(BigDecimal percent, Money exemptBelow, boolean sparesNewArrears, LocalDate effective) {
    /** The customers that a rate is for: those of a state on residential schedules, or its others. */
    public record Customers(String state, boolean homes) {}

    public boolean appliesTo(Money pastDue) {
        return !exemptBelow.exceeds(pastDue);
    }
}
