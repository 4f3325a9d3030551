package gasbill.billing.rating;

import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.Version;
import gasbill.billing.value.Exact;
import gasbill.billing.value.Money;
import gasbill.billing.value.Timeline;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The least that customer charge and base may come to in a month. Riders don't count toward it. */
public final class MonthlyMinimum {
    private MonthlyMinimum() {}

    /** @param contract the account's own minimum, where it has one and the schedule allows it */
    public static Optional<Line> line(Supply supply, @Nullable Money contract, Money baseRevenue) {
        Money sheet = amount(supply, Money.ZERO);
        Money minimum = contract == null ? sheet : amount(supply, contract);
        if (minimum.isZero() || !minimum.exceeds(baseRevenue)) {
            return Optional.empty();
        }
        boolean byContract = minimum.exceeds(sheet);
        return Optional.of(Line.lumpSum(
                Line.MINIMUM,
                (byContract ? "Contract minimum: " : "Monthly minimum: ") + minimum.display() + " less "
                        + baseRevenue.display(),
                minimum.minus(baseRevenue).toDecimal(),
                byContract ? new Line.Source("accounts.csv", null) : source(supply)));
    }

    /** The minimum × the factor, with each version weighted by its days, rounded to the cent. */
    public static Money amount(Supply supply, Money atLeast) {
        Exact sum = Exact.ZERO;
        for (Timeline.Span<Version> span : supply.versions()) {
            Money printed = Objects.requireNonNullElse(span.value().minimum(), Money.ZERO);
            sum = sum.plus(printed.max(atLeast).times(supply.shareOf(span.period())));
        }
        return sum.times(supply.factor()).roundToCent();
    }

    public static Line.Source source(Supply supply) {
        return Line.Source.of(
                supply.versions().get(supply.versions().size() - 1).value());
    }
}
