package gasbill.billing.transport;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.Entitlement;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.TransportRules;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gas used beyond the nomination and its tolerance, on a day with an overrun order. */
final class Overrun {
    private static final int PRICE_DIGITS = 12;

    private Overrun() {}

    static Optional<Line> line(
            Balancing.Day day, Entitlement order, TransportRules.Overrun rules, GasUnit unit, ReferenceData reference) {
        Therms allowed = day.nominated().plus(day.nominated().percent(order.overrunTolerance(rules)));
        Therms excess = day.used().above(allowed);
        if (excess.isZero()) {
            return Optional.empty();
        }
        BigDecimal market = marketPrice(day.day(), rules, unit, reference)
                .multiply(rules.marketPercent().movePointLeft(2));
        return Optional.of(Line.perTherm(
                        ChargeKind.OVERRUN,
                        "Overrun on " + day.day() + ", above " + unit.of(allowed),
                        excess.exact(),
                        market.max(rules.floorRate()),
                        new Line.Source(rules.source(), null))
                .onGasDay(day.day()));
    }

    private static BigDecimal marketPrice(
            LocalDate day, TransportRules.Overrun rules, GasUnit unit, ReferenceData reference) {
        if (rules.points().isEmpty()) {
            return BigDecimal.ZERO;
        }
        BigDecimal inAnMmbtu = unit.inAnMmbtu()
                .orElseThrow(() -> new Hold(
                        ProblemKind.MIXED_UNITS,
                        Origin.of(reference.month(), "gas-prices.csv"),
                        "The overrun on %s is priced by the MMBtu, but the gas is in %s. In the schedule's tariff file, give overrun only a floor-rate."
                                .formatted(day, unit.plural())));
        return highestMidpoint(day, rules, reference).divide(inAnMmbtu, new MathContext(PRICE_DIGITS));
    }

    private static BigDecimal highestMidpoint(LocalDate day, TransportRules.Overrun rules, ReferenceData reference) {
        Map<String, BigDecimal> quoted = reference.prices().getOrDefault(day, Map.of());
        BigDecimal highest = BigDecimal.ZERO;
        List<String> missing = new ArrayList<>();
        for (TransportRules.PricePoint point : rules.points()) {
            Optional<BigDecimal> midpoint = quoted.entrySet().stream()
                    .filter(quote -> point.isCalled(quote.getKey()))
                    .map(Map.Entry::getValue)
                    .max(Comparator.naturalOrder());
            highest = highest.max(midpoint.orElse(highest));
            if (midpoint.isEmpty()) {
                missing.add(point.name());
            }
        }
        if (!missing.isEmpty()) {
            throw new Hold(
                    ProblemKind.MISSING_PRICE,
                    Origin.of(reference.month(), "gas-prices.csv"),
                    "The overrun on %s is priced at the day's highest midpoint. Add that day's price for %s."
                            .formatted(day, String.join(", ", missing)));
        }
        return highest;
    }
}
