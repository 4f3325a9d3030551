package gasbill.input.yaml;

import gasbill.billing.value.Numbers;
import java.math.BigDecimal;

/**
 * The numbers that a key may hold, both ends included. Each is far wider than any real tariff needs.
 *
 * @param unit what the number counts, for the message
 */
record Range(BigDecimal least, BigDecimal most, int decimals, String unit) {
    static final Range RATE = of("0", "100", 10, "dollars a therm");
    static final Range CHARGE = of("0", "1000000", 10, "dollars");
    static final Range MONEY = of("0", "1000000000", 2, "dollars");
    static final Range THERMS = of("0", "10000000000", 3, "therms");
    static final Range PERCENT = of("0", "100", 10, "percent");
    static final Range MARKUP = of("0", "10000", 10, "percent");
    static final Range MULTIPLE = of("1", "1000", 10, "a multiple");
    static final Range DAYS = of("0", "730", 0, "days");
    static final Range MONTHS = of("1", "240", 0, "months");

    static Range of(String least, String most, int decimals, String unit) {
        return new Range(new BigDecimal(least), new BigDecimal(most), decimals, unit);
    }

    /** The same range, with credits as large as its charges. */
    Range signed() {
        return new Range(most.negate(), most, decimals, unit);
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
