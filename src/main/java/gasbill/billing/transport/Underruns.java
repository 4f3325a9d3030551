package gasbill.billing.transport;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.Entitlement;
import gasbill.billing.tariff.TransportRules;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Gas nominated and not taken under an underrun order, followed day by day until it is off the system. */
final class Underruns {
    private final Deque<GasPosition.Underrun> toRemove;
    private final GasUnit unit;

    Underruns(List<GasPosition.Underrun> broughtForward, GasUnit unit) {
        this.unit = unit;
        toRemove = new ArrayDeque<>(broughtForward);
    }

    /** The day's removal clears the oldest gas first, and what is then still overdue is charged. */
    Optional<Line> notRemoved(Balancing.Day day, TransportRules.Underrun rules) {
        Therms removed = day.removed();
        while (!removed.isZero() && !toRemove.isEmpty()) {
            GasPosition.Underrun oldest = toRemove.removeFirst();
            if (oldest.therms().exceeds(removed)) {
                toRemove.addFirst(
                        new GasPosition.Underrun(oldest.day(), oldest.therms().minus(removed)));
            }
            removed = removed.above(oldest.therms());
        }
        TransportRules.Removal removal = rules.removal();
        if (removal == null) {
            return Optional.empty();
        }
        Therms overdue = Therms.sum(
                toRemove, gas -> day.day().isAfter(gas.day().plusDays(removal.days())) ? gas.therms() : Therms.ZERO);
        return line(day, "Underrun gas not yet removed on " + day.day(), overdue, removal.rate(), rules);
    }

    Optional<Line> underOrder(Balancing.Day day, Entitlement order, TransportRules.Underrun rules) {
        Therms required = day.nominated().minus(day.nominated().percent(order.statedTolerance()));
        Therms shortfall = required.above(day.used());
        if (order.removeIn72Hours() && rules.removal() != null && !shortfall.isZero()) {
            toRemove.addLast(new GasPosition.Underrun(day.day(), shortfall));
        }
        return line(day, "Underrun on " + day.day() + ", below " + unit.of(required), shortfall, rules.rate(), rules);
    }

    List<GasPosition.Underrun> carriedForward() {
        return List.copyOf(toRemove);
    }

    private static Optional<Line> line(
            Balancing.Day day, String description, Therms therms, BigDecimal rate, TransportRules.Underrun rules) {
        return therms.isZero()
                ? Optional.empty()
                : Optional.of(Line.perTherm(
                                ChargeKind.UNDERRUN,
                                description,
                                therms.exact(),
                                rate,
                                new Line.Source(rules.source(), null))
                        .onGasDay(day.day()));
    }
}
