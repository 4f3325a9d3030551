package gasbill.billing.minimum;

import gasbill.billing.invoice.Line;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.Objects;

/** What a season's base revenue falls short of a fixed sum, charged on its last bill and never scaled. */
final class SeasonalMinimum {
    private SeasonalMinimum() {}

    static Outcome of(Year season, Money minimum, Money baseRevenue) {
        Tenure tenure = season.tenure();
        if (!season.endsNow() && !tenure.leaving()) {
            Money known = Money.sum(
                    season.earlierBills(), bill -> Objects.requireNonNullElse(bill.baseRevenue(), Money.ZERO));
            return new Outcome(null, progress(season.first(), season.last(), minimum, known.plus(baseRevenue)));
        }
        season.requireWhole();
        Money reached = Money.sum(season.earlierBills(), season::baseRevenueOf).plus(baseRevenue);
        Line line = minimum.exceeds(reached)
                ? Line.lumpSum(
                        Line.ANNUAL_MINIMUM,
                        "Seasonal minimum: " + minimum.display() + " less " + reached.display(),
                        minimum.minus(reached).toDecimal(),
                        Line.Source.of(tenure.supply().terms()))
                : null;
        return new Outcome(line, progress(season.first(), tenure.month(), minimum, reached));
    }

    private static Progress progress(YearMonth first, YearMonth last, Money minimum, Money reached) {
        return new Progress(
                Progress.Measure.SEASON_DOLLARS, first, last, minimum.toDecimal(), reached.toDecimal(), null);
    }
}
