package gasbill.billing.value;

import java.math.BigDecimal;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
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

    /** The number without trailing zeros, so that equal numbers are equal objects and print alike. */
    public static BigDecimal trimmed(BigDecimal number) {
        BigDecimal trimmed = number.scale() == 0 ? number : number.stripTrailingZeros();
        return trimmed.scale() < 0 ? trimmed.setScale(0) : trimmed;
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
