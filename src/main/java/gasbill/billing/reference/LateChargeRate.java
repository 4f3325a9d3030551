package gasbill.billing.reference;

import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A state's late payment charge: a percent of the past due amount, unless that is too small to chase. */
public record LateChargeRate(BigDecimal percent, Money exemptBelow, LocalDate effective) {

    public boolean appliesTo(Money pastDue) {
        return !exemptBelow.exceeds(pastDue);
    }
}
