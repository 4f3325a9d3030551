package gasbill.billing.journal;

import gasbill.billing.deferral.GasCostEntry;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Money;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds in a month's totals what was billed toward a state's gas cost balance. */
public final class GasCostFigures {
    private GasCostFigures() {}

    /** @param reference names the two riders. The totals may be an earlier month's. */
    public static GasCostEntry.Billed of(Totals totals, String state, ReferenceData reference) {
        TariffBook book = reference.book();
        Predicate<Totals.Key> inState = key -> book.schedule(key.of())
                .filter(schedule -> schedule.state().equals(state))
                .isPresent();
        Function<String, Money> lines = code -> Money.of(totals.sum(
                Totals.Measure.BILLED, inState.and(key -> key.detail().equals(code))));
        Optional<StateRules.GasCostRiders> riders = Optional.ofNullable(
                book.rulesOf(state, reference.month().atEndOfMonth()).gasCost());
        return new GasCostEntry.Billed(
                riders.map(named -> lines.apply(ChargeKind.RIDER.codeOf(named.rider())))
                        .orElse(Money.ZERO)
                        .plus(Money.of(totals.sum(Totals.Measure.UNBILLED_GAS_COST, inState))),
                riders.map(named -> lines.apply(ChargeKind.RIDER.codeOf(named.adjustmentRider())))
                        .orElse(Money.ZERO),
                lines.apply(ChargeKind.SWITCHING.code()));
    }
}
