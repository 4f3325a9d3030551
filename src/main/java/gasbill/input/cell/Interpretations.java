package gasbill.input.cell;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A cell's value under each convention: {@code 1,234} is 1234 in the US and 1.234 in Europe. At least one is present.
 *
 * @param american month first, or with a decimal point
 * @param european day first, or with a decimal comma
 */
public record Interpretations<T>(
        @Nullable T american, @Nullable T european) {

    static <T> Interpretations<T> of(T either) {
        return new Interpretations<>(either, either);
    }

    /** Whether the cell is valid under both conventions, with different values. */
    public boolean isAmbiguous() {
        return american != null && european != null && !american.equals(european);
    }

    /** The value of a cell that is not ambiguous. */
    public T value() {
        return requireNonNull(american != null ? american : european);
    }
}
