package gasbill.billing.value;

import java.math.BigDecimal;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
    private static final int MOST_DECIMALS_WITHOUT_EXPONENT = 6;

    private Numbers() {}

    /** {@code 1,234.50}, with the decimals that the number has. */
    public static String grouped(BigDecimal number) {
        StringBuilder text = new StringBuilder(number.toPlainString());
        int point = text.indexOf(".");
        int firstDigit = number.signum() < 0 ? 1 : 0;
        for (int at = (point < 0 ? text.length() : point) - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    public static String grouped(long count) {
        return grouped(BigDecimal.valueOf(count));
    }

    /** {@code 1 account}, {@code 2,500 accounts}. */
    public static String count(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** For files. {@code toString} remembers its text, which counts for a rate that every bill has, but may use an exponent. */
    public static String plain(BigDecimal number) {
        return number.scale() >= 0 && number.scale() <= MOST_DECIMALS_WITHOUT_EXPONENT
                ? number.toString()
                : number.toPlainString();
    }

    /** The number without trailing zeros, so that equal numbers are equal objects and print alike. */
    public static BigDecimal trimmed(BigDecimal number) {
        BigDecimal trimmed = number.scale() == 0 ? number : number.stripTrailingZeros();
        if (trimmed.scale() < 0) {
            return trimmed.setScale(0);
        }
        return trimmed.scale() == number.scale() ? number : trimmed;
    }

    /** {@code +2.5%}, {@code -0.3%}, {@code 0.0%}. */
    public static String signedPercent(BigDecimal percent) {
        return (percent.signum() > 0 ? "+" : "") + grouped(percent) + "%";
    }

    /** A rate in dollars, with at least its cents: {@code $1.00}, {@code -$0.00573}. */
    public static String price(BigDecimal rate) {
        return price(rate, 2);
    }

    /** With every decimal that counts, and at least the given number. */
    public static String price(BigDecimal rate, int decimals) {
        return dollars(trimmed(rate), decimals);
    }

    /** With the decimals that the amount was written with, and at least the given number. */
    public static String dollars(BigDecimal amount, int decimals) {
        return (amount.signum() < 0 ? "-$" : "$") + grouped(amount.abs().setScale(Math.max(decimals, amount.scale())));
    }
}
