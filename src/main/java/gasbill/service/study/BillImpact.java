package gasbill.service.study;

import gasbill.billing.value.Fraction;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.util.Optional;

/** One account's invoices for the months' own service, tax included, as billed and on the proposed rates. */
public record BillImpact(String accountId, String schedule, Therms therms, GasUnit unit, Money billed, Money proposed) {

    public Money change() {
        return proposed.minus(billed);
    }

    public Optional<BigDecimal> percent() {
        return percent(billed, proposed);
    }

    /** Returns the change to two decimals, or nothing if nothing was billed. A rise is positive, even on a credit. */
    public static Optional<BigDecimal> percent(Money billed, Money proposed) {
        return billed.isZero()
                ? Optional.empty()
                : Optional.of(Fraction.ratio(
                                proposed.minus(billed).cents(), billed.abs().cents())
                        .times(BigDecimal.valueOf(100))
                        .round(2));
    }
}
