package gasbill.billing.invoice;

import gasbill.billing.tariff.Terms;
import gasbill.billing.tariff.Version;
import gasbill.billing.value.Exact;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One charge: quantity × rate × share of days, rounded once.
 *
 * @param code such as {@code base} or {@code rider_461}
 * @param rate dollars for each unit; for {@link Unit#DOLLAR} a fraction, so 2.35% is 0.0235
 * @param share the days of the period on this rate, over all its days; one if the rate did not change
 * @param source the sheet or input file that gives the rate
 * @param effective when the rate took effect, if it is dated
 */
public record Line(
        String code,
        String description,
        Exact quantity,
        Unit unit,
        BigDecimal rate,
        Exact share,
        Money amount,
        String source,
        @Nullable LocalDate effective) {

    public static final String CUSTOMER_CHARGE = "customer_charge";
    public static final String BASE = "base";
    public static final String MINIMUM = "minimum";
    public static final String RIDER = "rider_";
    public static final String ANNUAL_MINIMUM = "annual_minimum";
    public static final String RESERVATION = "reservation";
    public static final String OVERRUN = "overrun";
    public static final String UNDERRUN = "underrun";
    public static final String IMBALANCE = "imbalance";
    public static final String SWITCHING = "switching";
    public static final String OTHER = "other";
    public static final String TAX = "tax";
    public static final Set<String> PENALTIES = Set.of(OVERRUN, UNDERRUN, IMBALANCE);

    public enum Unit {
        THERM,
        MONTH,
        DAY,
        /** The quantity is dollars of other lines, as for a tax. */
        DOLLAR,
        /** The quantity is the account's part of a whole, and the rate is that whole in dollars. */
        SHARE,
        /** A lump sum. */
        EACH
    }

    /** Where a rate is printed, and from when. */
    public record Source(String name, @Nullable LocalDate effective) {

        public static Source of(Version version) {
            return new Source(version.source(), version.effective());
        }

        public static Source of(Terms terms) {
            return new Source(terms.source(), terms.effective());
        }
    }

    public static Line of(
            String code, String description, Exact quantity, Unit unit, BigDecimal rate, Exact share, Source source) {
        Money amount = quantity.times(rate).times(share).roundToCent();
        return new Line(code, description, quantity, unit, rate, share, amount, source.name(), source.effective());
    }

    public static Line perTherm(String code, String description, Exact therms, BigDecimal rate, Source source) {
        return of(code, description, therms, Unit.THERM, rate, Exact.ONE, source);
    }

    public static Line lumpSum(String code, String description, BigDecimal dollars, Source source) {
        return of(code, description, Exact.ONE, Unit.EACH, dollars, Exact.ONE, source);
    }

    /** The quantity that the rate is charged on, after the share of days. */
    public Exact billedQuantity() {
        return quantity.times(share);
    }

    public boolean isRider() {
        return code.startsWith(RIDER);
    }

    public boolean isPenalty() {
        return PENALTIES.contains(code);
    }

    public Line negate() {
        return new Line(code, description, quantity.negate(), unit, rate, share, amount.negate(), source, effective);
    }
}
