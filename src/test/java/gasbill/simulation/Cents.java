package gasbill.simulation;

import java.math.BigDecimal;

/** The model counts whole cents, so that it shares no arithmetic with the product. */
final class Cents {
    private Cents() {}

    static String dollars(long cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }

    /** An empty cell counts as zero. */
    static long of(Object dollars) {
        String text = dollars.toString();
        return text.isEmpty() ? 0 : new BigDecimal(text).movePointRight(2).longValueExact();
    }

    /** Rounds half up, for figures that are not negative. */
    static long share(long whole, long numerator, long denominator) {
        return (2 * whole * numerator + denominator) / (2 * denominator);
    }
}
