package gasbill.input.cell;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * What a cell means under each habit. At least one reading is present.
 *
 * @param american month first, or with a decimal point
 * @param european day first, or with a decimal comma
 */
public record Interpretations<T>(
        @Nullable T american, @Nullable T european) {

    static <T> Interpretations<T> of(T either) {
        return new Interpretations<>(either, either);
    }

    /** Whether both habits can read the cell, and disagree. */
    public boolean differ() {
        return american != null && european != null && !american.equals(european);
    }

    /** The meaning of a cell whose readings don't differ. */
    public T only() {
        return requireNonNull(american != null ? american : european);
    }
}
