package gasbill.billing.invoice;

import gasbill.billing.reference.Tax;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.FeeTerms;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One charge: quantity × rate × share of days, rounded once.
 *
 * @param rate dollars for each unit; for {@link Unit#DOLLAR} a fraction, so 2.35% is 0.0235
 * @param share the days of the period on this rate, over all its days; one if the rate did not change
 * @param source the sheet or input file that gives the rate
 * @param effective when the rate took effect, if it is dated
 */
public record Line(
        ChargeKind kind,
        Detail detail,
        String description,
        Fraction quantity,
        Unit unit,
        BigDecimal rate,
        Fraction share,
        Money amount,
        String source,
        @Nullable LocalDate effective) {

    /**
     * Tells a line from others of its kind, so that nothing has to read its description.
     *
     * @param rider the rider's code, or empty on any other line
     * @param block the rate block of a base line, counted from 1, or 0 on any other line
     * @param gasDay the day of a daily penalty
     * @param tax null on any other line, and for the plain tax of the account's own city
     */
    public record Detail(String rider, int block, @Nullable LocalDate gasDay, Tax.@Nullable Label tax, FeeTerms fee) {
        public static final Detail NONE = new Detail("", 0, null, null);

        public Detail(String rider, int block, @Nullable LocalDate gasDay, Tax.@Nullable Label tax) {
            this(rider, block, gasDay, tax, FeeTerms.USUAL);
        }
    }

    public enum Unit {
        /** The quantity is gas, in the invoice's unit. */
        THERM,
        MONTH,
        DAY,
        /** The quantity is dollars of other lines, as for a tax. */
        DOLLAR,
        /** The quantity is the account's part of a whole, and the rate is that whole in dollars. */
        SHARE,
        /** A lump sum. */
        EACH;

        private final String code = name().toLowerCase(Locale.ROOT);

        public static Unit ofCode(String code) {
            return valueOf(code.toUpperCase(Locale.ROOT));
        }

        public String code() {
            return code;
        }

        /** As files and views spell it on an invoice in the given unit. */
        public String codeIn(GasUnit gas) {
            return this == THERM ? gas.code() : code;
        }
    }

    /** Where a rate is printed, and from when. */
    public record Source(String name, @Nullable LocalDate effective) {

        public static Source of(RateVersion version) {
            return new Source(version.source(), version.effective());
        }

        public static Source of(RiderRate rate) {
            return new Source(rate.source(), rate.effective());
        }

        public static Source of(Terms terms) {
            return new Source(terms.source(), terms.effective());
        }
    }

    public static Line of(
            ChargeKind kind,
            String description,
            Fraction quantity,
            Unit unit,
            BigDecimal rate,
            Fraction share,
            Source source) {
        Money amount = quantity.times(rate).times(share).roundToCent();
        return new Line(
                kind, Detail.NONE, description, quantity, unit, rate, share, amount, source.name(), source.effective());
    }

    public static Line perTherm(ChargeKind kind, String description, Fraction therms, BigDecimal rate, Source source) {
        return of(kind, description, therms, Unit.THERM, rate, Fraction.ONE, source);
    }

    public static Line percentOf(
            ChargeKind kind, String description, Money dollars, BigDecimal percent, Source source) {
        return of(
                kind,
                description,
                Fraction.of(dollars.toDecimal()),
                Unit.DOLLAR,
                percent.movePointLeft(2),
                Fraction.ONE,
                source);
    }

    public static Line lumpSum(ChargeKind kind, String description, BigDecimal dollars, Source source) {
        return of(kind, description, Fraction.ONE, Unit.EACH, dollars, Fraction.ONE, source);
    }

    /** The quantity that the rate is charged on, after the share of days. */
    public Fraction billedQuantity() {
        return quantity.times(share);
    }

    /** The billed quantity, with decimals enough that it gives the amount, even as a share of a large deferred cost. */
    public BigDecimal reportedQuantity() {
        return billedQuantity().shown(unit == Unit.SHARE ? 12 : 6);
    }

    public Line forRider(String rider) {
        return with(new Detail(rider, 0, null, null));
    }

    public Line inBlock(int block) {
        return with(new Detail("", block, null, null));
    }

    public Line onGasDay(LocalDate day) {
        return with(new Detail("", 0, day, null));
    }

    public Line forTax(Tax.Label tax) {
        return with(new Detail("", 0, null, tax));
    }

    public Line forFee(FeeTerms terms) {
        return with(new Detail("", 0, null, null, terms));
    }

    /** The same charge on another quantity, whose amount is already known. */
    public Line with(Fraction otherQuantity, Money otherAmount) {
        return new Line(kind, detail, description, otherQuantity, unit, rate, share, otherAmount, source, effective);
    }

    private Line with(Detail other) {
        return new Line(kind, other, description, quantity, unit, rate, share, amount, source, effective);
    }

    /** The code that files and views give the line, such as {@code base} or {@code rider_461}. */
    public String code() {
        Tax.Label tax = detail.tax();
        return kind.codeOf(tax == null ? detail.rider() : tax.code());
    }

    public boolean isRider(String rider) {
        return kind == ChargeKind.RIDER && detail.rider().equals(rider);
    }

    public Line negate() {
        return with(quantity.negate(), amount.negate());
    }
}
