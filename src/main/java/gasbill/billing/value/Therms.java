package gasbill.billing.value;

import java.math.BigDecimal;
import java.util.function.Function;

/** A quantity of gas, in its schedule's {@link GasUnit}. Negative only as a difference, such as an imbalance or a credited invoice. */
public record Therms(BigDecimal value) {
    public static final Therms ZERO = new Therms(BigDecimal.ZERO);

    public Therms {
        value = Numbers.trimmed(value);
    }

    public static Therms therms(String value) {
        return new Therms(new BigDecimal(value));
    }

    public static <T> Therms sum(Iterable<T> items, Function<T, Therms> therms) {
        BigDecimal sum = BigDecimal.ZERO;
        for (T item : items) {
            sum = sum.add(therms.apply(item).value);
        }
        return new Therms(sum);
    }

    public Therms plus(Therms other) {
        return new Therms(value.add(other.value));
    }

    public Therms minus(Therms other) {
        return new Therms(value.subtract(other.value));
    }

    public Therms negate() {
        return new Therms(value.negate());
    }

    public Therms abs() {
        return new Therms(value.abs());
    }

    public Therms min(Therms other) {
        return new Therms(value.min(other.value));
    }

    /** The part of this above the limit, or zero. */
    public Therms above(Therms limit) {
        return minus(min(limit));
    }

    public Therms percent(BigDecimal percent) {
        return new Therms(value.multiply(percent).movePointLeft(2));
    }

    public boolean isZero() {
        return value.signum() == 0;
    }

    public boolean exceeds(Therms other) {
        return value.compareTo(other.value) > 0;
    }

    public Fraction exact() {
        return Fraction.of(value);
    }

    /** For people: {@code 1,234.5}. */
    public String display() {
        return Numbers.grouped(exact().shown(3));
    }

    @Override
    public String toString() {
        return Numbers.plain(value);
    }
}
