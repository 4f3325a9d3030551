package gasbill.billing.value;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A decimal over a positive divisor, so that a share such as 7/31 reaches the one rounding whole. */
public record Exact(BigDecimal dividend, BigDecimal divisor) {
    public static final Exact ZERO = of(BigDecimal.ZERO);
    public static final Exact ONE = of(BigDecimal.ONE);

    public Exact {
        if (divisor.signum() <= 0) {
            throw new IllegalArgumentException("The divisor must be positive: " + divisor);
        }
    }

    public static Exact of(BigDecimal value) {
        return new Exact(value, BigDecimal.ONE);
    }

    public static Exact ratio(long dividend, long divisor) {
        return dividend == divisor ? ONE : new Exact(BigDecimal.valueOf(dividend), BigDecimal.valueOf(divisor));
    }

    public Exact times(BigDecimal factor) {
        return new Exact(dividend.multiply(factor), divisor);
    }

    public Exact times(Exact factor) {
        return new Exact(dividend.multiply(factor.dividend), divisor.multiply(factor.divisor));
    }

    public Exact plus(Exact other) {
        return divisor.compareTo(other.divisor) == 0
                ? new Exact(dividend.add(other.dividend), divisor)
                : new Exact(
                        dividend.multiply(other.divisor).add(other.dividend.multiply(divisor)),
                        divisor.multiply(other.divisor));
    }

    public Exact minus(Exact other) {
        return plus(other.negate());
    }

    public Exact negate() {
        return new Exact(dividend.negate(), divisor);
    }

    public Exact min(Exact other) {
        return exceeds(other) ? other : this;
    }

    public Exact max(Exact other) {
        return exceeds(other) ? this : other;
    }

    public boolean exceeds(Exact other) {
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
        return Numbers.trimmed(round(decimals));
    }

    /** {@code 47.5} or {@code 217/30}. */
    @Override
    public String toString() {
        return dividend.toPlainString() + (divisor.compareTo(BigDecimal.ONE) == 0 ? "" : "/" + divisor.toPlainString());
    }
}
