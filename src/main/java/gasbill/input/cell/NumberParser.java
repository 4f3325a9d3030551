package gasbill.input.cell;

import gasbill.billing.value.Numbers;
import gasbill.billing.value.ProblemKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses numbers as databases, spreadsheets and accountants write them. No result has trailing zeros. */
public final class NumberParser {
    public static final int MOST_DIGITS = 15;
    public static final int MOST_DECIMALS = 40;

    private static final int LONGEST = 80;
    private static final int DIGITS_OF_A_DOUBLE = 17;
    private static final int NOISE_DIGITS = 3;

    private static final Pattern DECORATED = Pattern.compile(
            "(?<before>[-+($ ]*)(?<digits>[\\d.,](?:[\\d., ]*\\d)?)(?:[eE](?<exponent>[-+]?\\d+))?(?<after>[-)%$ ]*)");
    private static final Pattern WITH_POINT =
            Pattern.compile("(?:\\d+|[1-9]\\d{0,2}([, ])\\d{3}(?:\\1\\d{3})*)(?:\\.\\d+)?|\\.\\d+");
    private static final Pattern WITH_COMMA =
            Pattern.compile("(?:\\d+|[1-9]\\d{0,2}([. ])\\d{3}(?:\\1\\d{3})*)(?:,\\d+)?|,\\d+");
    private static final Pattern ACCOUNTING_ZERO = Pattern.compile("\\$ ?-");

    private NumberParser() {}

    /** The fast path: {@code -1234.5} with the given decimal mark, or null for anything else. */
    public static @Nullable BigDecimal plain(String text, char mark) {
        int length = text.length();
        int first = length > 0 && text.charAt(0) == '-' ? 1 : 0;
        if (length == first || length - first > MOST_DIGITS) {
            return null;
        }
        long unscaled = 0;
        int scale = 0;
        for (int at = first; at < length; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                unscaled = unscaled * 10 + (c - '0');
            } else if (c == mark && scale == 0 && at < length - 1) {
                scale = length - 1 - at;
            } else {
                return null;
            }
        }
        for (; scale > 0 && unscaled % 10 == 0; scale--) {
            unscaled /= 10;
        }
        return BigDecimal.valueOf(first == 0 ? unscaled : -unscaled, scale);
    }

    /** Parses any accepted form. A dollar or percent sign is skipped, and the caller checks whether it belongs. */
    public static Interpretations<BigDecimal> read(String text) {
        if (text.length() > LONGEST) {
            throw beyondLimits();
        }
        Matcher parts = DECORATED.matcher(text.replace('\u2212', '-').replace('\u2013', '-'));
        if (!parts.matches()) {
            if (ACCOUNTING_ZERO.matcher(text).matches()) {
                return Interpretations.of(BigDecimal.ZERO);
            }
            throw notANumber();
        }
        String digits = parts.group("digits");
        BigDecimal unit = sign(parts.group("before") + "n" + parts.group("after"))
                .scaleByPowerOfTen(exponent(parts.group("exponent")));
        BigDecimal american = WITH_POINT.matcher(digits).matches() ? valueOf(digits.replace(",", ""), unit) : null;
        BigDecimal european = WITH_COMMA.matcher(digits).matches()
                ? valueOf(digits.replace(".", "").replace(',', '.'), unit)
                : null;
        if (american == null && european == null) {
            throw notANumber();
        }
        Interpretations<BigDecimal> both = new Interpretations<>(american, european);
        // The digits before an exponent are never grouped.
        if (parts.group("exponent") != null && both.isAmbiguous()) {
            return digits.contains(".") ? new Interpretations<>(american, null) : new Interpretations<>(null, european);
        }
        return both;
    }

    private static BigDecimal sign(String signs) {
        String bare = signs.replace(" ", "").replace("$", "").replace("%", "");
        if (signs.chars().filter(c -> c == '$' || c == '%').count() > 1) {
            throw notANumber();
        }
        return switch (bare) {
            case "n", "+n" -> BigDecimal.ONE;
            case "-n", "n-", "(n)" -> BigDecimal.ONE.negate();
            default -> throw notANumber();
        };
    }

    private static int exponent(@Nullable String text) {
        if (text != null && text.length() > "+000".length()) {
            throw beyondLimits();
        }
        return text == null ? 0 : Integer.parseInt(text);
    }

    private static BigDecimal valueOf(String digits, BigDecimal unit) {
        BigDecimal value =
                new BigDecimal(digits.replace(" ", "")).multiply(unit).stripTrailingZeros();
        if (value.scale() > MOST_DECIMALS || value.precision() - value.scale() > MOST_DIGITS) {
            throw beyondLimits();
        }
        return Numbers.trimmed(withoutBinaryNoise(value));
    }

    /** A program that keeps 9.8784 in binary may print it as 9.878399999999999. */
    private static BigDecimal withoutBinaryNoise(BigDecimal value) {
        BigDecimal rounded = value.round(new MathContext(MOST_DIGITS)).stripTrailingZeros();
        boolean noisy = value.scale() > NOISE_DIGITS
                && value.precision() <= DIGITS_OF_A_DOUBLE
                && rounded.precision() <= MOST_DIGITS - NOISE_DIGITS;
        return noisy ? rounded : value;
    }

    private static BadCellException notANumber() {
        return new BadCellException(ProblemKind.BAD_NUMBER, "which is not a number. Write it like 1234.5.");
    }

    private static BadCellException beyondLimits() {
        return new BadCellException(
                ProblemKind.NUMBER_OUT_OF_RANGE,
                "which passes the limit of " + MOST_DIGITS + " digits and " + MOST_DECIMALS + " decimals. Correct it.");
    }
}
