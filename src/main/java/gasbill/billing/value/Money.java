package gasbill.billing.value;

import java.math.BigDecimal;
import java.util.function.Function;

/** A whole number of cents. An amount not yet rounded is a {@link Fraction}. */
public record Money(long cents) implements Comparable<Money> {
    public static final Money ZERO = new Money(0);

    private static final int MOST_DIGITS = 18;

    /** Thrown for an amount that no real bill can reach, and that cents could not hold. */
    public static final class TooLarge extends ArithmeticException {
        private static final long serialVersionUID = 1;

        private TooLarge() {
            super("The amount is too large to be real");
        }
    }

    /** @throws ArithmeticException if the amount has a fraction of a cent */
    public static Money of(BigDecimal dollars) {
        BigDecimal cents = dollars.movePointRight(2);
        if (cents.precision() - cents.scale() > MOST_DIGITS) {
            throw new TooLarge();
        }
        return new Money(cents.longValueExact());
    }

    public static Money dollars(String dollars) {
        return of(new BigDecimal(dollars));
    }

    public static <T> Money sum(Iterable<T> items, Function<T, Money> amount) {
        long sum = 0;
        for (T item : items) {
            sum = added(sum, amount.apply(item).cents);
        }
        return new Money(sum);
    }

    public Money plus(Money other) {
        return new Money(added(cents, other.cents));
    }

    private static long added(long one, long other) {
        try {
            return Math.addExact(one, other);
        } catch (ArithmeticException overflow) {
            throw new TooLarge();
        }
    }

    public Money minus(Money other) {
        return plus(other.negate());
    }

    public Money negate() {
        return new Money(-cents);
    }

    public Money abs() {
        return new Money(Math.abs(cents));
    }

    public Money max(Money other) {
        return new Money(Math.max(cents, other.cents));
    }

    public Money min(Money other) {
        return new Money(Math.min(cents, other.cents));
    }

    public Fraction times(Fraction factor) {
        return factor.times(toDecimal());
    }

    public boolean isZero() {
        return cents == 0;
    }

    public boolean isNegative() {
        return cents < 0;
    }

    public boolean isPositive() {
        return cents > 0;
    }

    public boolean exceeds(Money other) {
        return cents > other.cents;
    }

    public BigDecimal toDecimal() {
        return BigDecimal.valueOf(cents, 2);
    }

    /** For people: {@code -$1,234.50}. */
    public String display() {
        return Numbers.dollars(toDecimal(), 2);
    }

    @Override
    public int compareTo(Money other) {
        return Long.compare(cents, other.cents);
    }

    /** For files: {@code -1234.50}. */
    @Override
    public String toString() {
        return Numbers.plain(toDecimal());
    }
}
