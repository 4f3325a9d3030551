package gasbill.billing.deferral;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.Month;
import java.util.List;
import java.util.Map;

/**
 * One group's test year in a rate case, which sets the revenue that the utility may keep for each customer.
 *
 * @param therms the group's normalized use in each of the twelve calendar months
 */
public record RateCase(String group, List<Revenue> schedules, Map<Month, Therms> therms) {

    /** A schedule's normalized year, at base rates. */
    public record Revenue(String schedule, Money normalized, Money basicCharges, BigDecimal averageCustomers) {
        public Money decoupled() {
            return normalized.minus(basicCharges);
        }
    }

    public RateCase {
        schedules = List.copyOf(schedules);
        therms = Map.copyOf(therms);
    }

    public Money decoupledRevenue() {
        return Money.sum(schedules, Revenue::decoupled);
    }

    public BigDecimal customers() {
        return schedules.stream().map(Revenue::averageCustomers).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public Fraction allowedInAYear() {
        return new Fraction(decoupledRevenue().toDecimal(), customers());
    }

    public Therms thermsIn(Month month) {
        return requireNonNull(therms.get(month));
    }

    public Fraction shareOf(Month month) {
        return new Fraction(
                thermsIn(month).value(),
                Therms.sum(therms.values(), each -> each).value());
    }

    /** For each customer, unrounded. */
    public Fraction allowedIn(Month month) {
        return allowedInAYear().times(shareOf(month));
    }
}
