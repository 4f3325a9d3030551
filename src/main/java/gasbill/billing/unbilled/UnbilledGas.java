package gasbill.billing.unbilled;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;

/**
 * An estimate of the gas that one account took on one schedule between its last read and the month's end.
 *
 * @param revenue customer charge, base and riders, less any discount
 * @param base the part of that which decoupling counts
 * @param gasCost the part that is the gas cost rider's
 */
public record UnbilledGas(
        String schedule, BillingPeriod period, Therms therms, GasUnit unit, Money revenue, Money base, Money gasCost) {

    /** Whether lines of this kind are part of the revenue. */
    public static boolean counts(Line line) {
        return line.kind() == ChargeKind.DISCOUNT || (line.kind().isDiscounted() && line.kind() != ChargeKind.MINIMUM);
    }
}
