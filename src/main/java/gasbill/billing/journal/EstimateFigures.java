package gasbill.billing.journal;

import gasbill.billing.value.Money;
import java.util.List;

/** A month's estimated bills, or its true-ups, as finance sees them. */
public record EstimateFigures(String name, long bills, GasTotals gas, Money dollars) {

    public static List<EstimateFigures> of(Totals totals) {
        return List.of(
                of("Estimated bills", Totals.Measure.ESTIMATES, totals),
                of("True-ups", Totals.Measure.TRUE_UPS, totals));
    }

    private static EstimateFigures of(String name, Totals.Measure measure, Totals totals) {
        return new EstimateFigures(
                name,
                totals.sum(measure, Totals.Figure.BILLS).longValueExact(),
                GasTotals.of(totals, measure, key -> key.of().equals(Totals.Figure.THERMS.name())),
                Money.of(totals.sum(measure, Totals.Figure.DOLLARS)));
    }
}
