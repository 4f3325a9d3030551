package gasbill.billing.value;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A decimal over a positive divisor, so that a share such as 7/31 reaches the one rounding whole. */
public record Fraction(BigDecimal dividend, BigDecimal divisor) {
    public static final Fraction ZERO = of(BigDecimal.ZERO);
    public static final Fraction ONE = of(BigDecimal.ONE);

    public Fraction {
        if (divisor.signum() <= 0) {
            throw new IllegalArgumentException("The divisor must be positive: " + divisor);
        }
    }

    public static Fraction of(BigDecimal value) {
        return new Fraction(value, BigDecimal.ONE);
    }

    public static Fraction ratio(long dividend, long divisor) {
        return dividend == divisor ? ONE : new Fraction(BigDecimal.valueOf(dividend), BigDecimal.valueOf(divisor));
    }

    public Fraction times(BigDecimal factor) {
        return new Fraction(dividend.multiply(factor), divisor);
    }

    public Fraction times(Fraction factor) {
        return factor.equals(ONE)
                ? this
                : new Fraction(dividend.multiply(factor.dividend), divisor.multiply(factor.divisor));
    }

    public Fraction dividedBy(Fraction positive) {
        return new Fraction(dividend.multiply(positive.divisor), divisor.multiply(positive.dividend));
    }

    public Fraction plus(Fraction other) {
        return divisor.compareTo(other.divisor) == 0
                ? new Fraction(dividend.add(other.dividend), divisor)
                : new Fraction(
                        dividend.multiply(other.divisor).add(other.dividend.multiply(divisor)),
                        divisor.multiply(other.divisor));
    }

    public Fraction minus(Fraction other) {
        return plus(other.negate());
    }

    public Fraction negate() {
        return new Fraction(dividend.negate(), divisor);
    }

    public Fraction min(Fraction other) {
        return exceeds(other) ? other : this;
    }

    public Fraction max(Fraction other) {
        return exceeds(other) ? this : other;
    }

    public boolean exceeds(Fraction other) {
        return minus(other).isPositive();
    }

    public boolean isPositive() {
        return dividend.signum() > 0;
    }

    /** Half a cent rounds away from zero. */
    public Money roundToCent() {
        return Money.of(round(2));
    }

    public BigDecimal round(int decimals) {
        return dividend.divide(divisor, decimals, RoundingMode.HALF_UP);
    }

    /** For display: at most this many decimals, and no trailing zeros. */
    public BigDecimal shown(int decimals) {
        return Numbers.trimmed(isDecimal() && dividend.scale() <= decimals ? dividend : round(decimals));
    }

    /** {@code 47.5} or {@code 217/30}. */
    @Override
    public String toString() {
        return isDecimal() ? Numbers.plain(dividend) : Numbers.plain(dividend) + "/" + Numbers.plain(divisor);
    }

    private boolean isDecimal() {
        return divisor.compareTo(BigDecimal.ONE) == 0;
    }
}
