package gasbill.input.yaml;

import gasbill.billing.value.Numbers;
import java.math.BigDecimal;

/**
 * The numbers that a key may hold, both ends included. Each is far wider than any real tariff needs.
 *
 * @param unit what the number counts, for the message
 */
record NumberRange(BigDecimal least, BigDecimal most, int decimals, String unit) {
    static final NumberRange RATE = of("0", "100", 10, "dollars a therm");
    static final NumberRange CHARGE = of("0", "1000000", 10, "dollars");
    static final NumberRange MONEY = of("0", "1000000000", 2, "dollars");
    static final NumberRange THERMS = of("0", "10000000000", 3, "therms");
    static final NumberRange DAILY_THERMS = of("0", "1000000000", 6, "therms");
    static final NumberRange PERCENT = of("0", "100", 10, "percent");
    static final NumberRange MARKUP = of("0", "10000", 10, "percent");
    static final NumberRange MULTIPLE = of("1", "1000", 10, "a multiple");
    static final NumberRange FACTOR = of("0.001", "1000", 10, "therms for each unit");
    static final NumberRange DECIMALS = of("0", "6", 0, "a number");
    static final NumberRange DAYS = of("0", "730", 0, "days");
    static final NumberRange MONTHS = of("1", "240", 0, "months");

    static NumberRange of(String least, String most, int decimals, String unit) {
        return new NumberRange(new BigDecimal(least), new BigDecimal(most), decimals, unit);
    }

    /** The same range, with credits as large as its charges. */
    NumberRange signed() {
        return new NumberRange(most.negate(), most, decimals, unit);
    }

    boolean contains(BigDecimal number) {
        return number.compareTo(least) >= 0
                && number.compareTo(most) <= 0
                && number.stripTrailingZeros().scale() <= decimals;
    }

    @Override
    public String toString() {
        return unit + " from " + Numbers.grouped(least) + " to " + Numbers.grouped(most)
                + (decimals == 0 ? ", with no decimals" : ", with at most " + decimals + " decimals");
    }
}
