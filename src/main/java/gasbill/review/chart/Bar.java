package gasbill.review.chart;

import java.util.Locale;

/** The length of a bar beside a figure. */
public final class Bar {
    private Bar() {}

    /** The part's size as a share of the whole, such as {@code 12.50%}. */
    public static String width(long part, long whole) {
        return percent(whole == 0 ? 0 : 100.0 * Math.abs(part) / whole);
    }

    static String percent(double percent) {
        return String.format(Locale.ROOT, "%.2f%%", percent);
    }
}
