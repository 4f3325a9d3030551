package gasbill.billing.minimum;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.Objects;

/** What a season's base revenue falls short of a fixed sum, charged on its last bill and never scaled. */
final class SeasonalMinimum {
    private SeasonalMinimum() {}

    static MinimumCharge of(MinimumYear season, Money minimum, Money baseRevenue) {
        TimeOnSchedule onSchedule = season.onSchedule();
        if (!season.endsNow() && !onSchedule.leaving()) {
            Money known = Money.sum(
                    season.earlierBills(), bill -> Objects.requireNonNullElse(bill.baseRevenue(), Money.ZERO));
            return new MinimumCharge(null, progress(season.first(), season.last(), minimum, known.plus(baseRevenue)));
        }
        season.requireWhole();
        Money reached = Money.sum(season.earlierBills(), season::baseRevenueOf).plus(baseRevenue);
        Line line = minimum.exceeds(reached)
                ? Line.lumpSum(
                        ChargeKind.ANNUAL_MINIMUM,
                        "Seasonal minimum: " + minimum.display() + " less " + reached.display(),
                        minimum.minus(reached).toDecimal(),
                        Line.Source.of(onSchedule.determinants().terms()))
                : null;
        return new MinimumCharge(line, progress(season.first(), onSchedule.month(), minimum, reached));
    }

    private static MinimumProgress progress(YearMonth first, YearMonth last, Money minimum, Money reached) {
        return new MinimumProgress(
                MinimumProgress.Measure.SEASON_DOLLARS, first, last, minimum.toDecimal(), reached.toDecimal(), null);
    }
}
