package gasbill.billing.charge;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Timeline;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The least that customer charge and base may come to in a month. Riders don't count toward it. */
public final class MonthlyMinimum {
    private MonthlyMinimum() {}

    /** @param contract the account's own minimum, where it has one and the schedule allows it */
    public static Optional<Line> line(BillingDeterminants determinants, @Nullable Money contract, Money baseRevenue) {
        Money sheet = amount(determinants, Money.ZERO);
        Money minimum = contract == null ? sheet : amount(determinants, contract);
        if (minimum.isZero() || !minimum.exceeds(baseRevenue)) {
            return Optional.empty();
        }
        boolean byContract = minimum.exceeds(sheet);
        return Optional.of(Line.lumpSum(
                ChargeKind.MINIMUM,
                (byContract ? "Contract minimum: " : "Monthly minimum: ") + minimum.display() + " less "
                        + baseRevenue.display(),
                minimum.minus(baseRevenue).toDecimal(),
                byContract ? new Line.Source("accounts.csv", null) : source(determinants)));
    }

    /** The minimum × the factor, with each version weighted by its days, rounded to the cent. */
    public static Money amount(BillingDeterminants determinants, Money atLeast) {
        Fraction sum = Fraction.ZERO;
        for (Timeline.Span<RateVersion> span : determinants.versions()) {
            Money printed = Objects.requireNonNullElse(span.value().minimum(), Money.ZERO);
            sum = sum.plus(printed.max(atLeast).times(determinants.shareOf(span.period())));
        }
        return sum.times(determinants.factor()).roundToCent();
    }

    public static Line.Source source(BillingDeterminants determinants) {
        return Line.Source.of(
                determinants.versions().get(determinants.versions().size() - 1).value());
    }
}
