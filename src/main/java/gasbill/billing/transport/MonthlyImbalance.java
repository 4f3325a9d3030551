package gasbill.billing.transport;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.TransportRules;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Nominations less transported therms, carried from month to month and charged once its deadline has passed. */
final class MonthlyImbalance {
    private MonthlyImbalance() {}

    /** The first bill out of tolerance sets the deadline, and coming back within tolerance clears it. */
    static Balancing.Imbalance of(
            List<Balancing.Day> days, GasPosition before, TransportRules.Imbalance rules, ReferenceData reference) {
        Therms nominated = Therms.sum(days, Balancing.Day::nominated);
        Therms cumulative = before.imbalance().plus(nominated).minus(Therms.sum(days, Balancing.Day::used));
        BigDecimal percent = rules.percentIn(reference.month());
        LocalDate deadline = cumulative.abs().exceeds(nominated.percent(percent))
                ? Objects.requireNonNullElse(
                        before.deadline(), reference.billDate().plusDays(rules.cureDays()))
                : null;
        return new Balancing.Imbalance(
                before.imbalance(), nominated, cumulative, percent, deadline, rules.rate(), rules.source());
    }

    static Optional<Line> line(Balancing.Imbalance imbalance, GasPosition before, LocalDate periodEnd, GasUnit unit) {
        LocalDate deadline = before.deadline();
        if (deadline == null || imbalance.deadline() == null || !periodEnd.isAfter(deadline)) {
            return Optional.empty();
        }
        return Optional.of(Line.perTherm(
                ChargeKind.IMBALANCE,
                "Imbalance beyond the " + unit.of(imbalance.tolerance()) + " allowed",
                imbalance.beyondTolerance().exact(),
                imbalance.rate(),
                new Line.Source(imbalance.source(), null)));
    }

    static Optional<Flag> lateNotice(
            Balancing.Imbalance imbalance,
            GasPosition before,
            TransportRules.Imbalance rules,
            ReferenceData reference) {
        LocalDate noticeBy = reference.month().atEndOfMonth().plusDays(rules.noticeByDay());
        boolean isNotice = imbalance.deadline() != null && before.deadline() == null;
        return isNotice && reference.billDate().isAfter(noticeBy)
                ? Optional.of(new Flag(
                        FlagKind.LATE_IMBALANCE_NOTICE,
                        "This bill is the notice of an imbalance, and is dated %s. %s asks for notice by %s."
                                .formatted(reference.billDate(), rules.source(), noticeBy)))
                : Optional.empty();
    }
}
