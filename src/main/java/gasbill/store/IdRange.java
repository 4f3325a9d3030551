package gasbill.store;

import org.jspecify.annotations.Nullable;

/**
 * Account ids in code-point order.
 *
 * @param after the last id before the range; empty for the start, since no id is
 * @param through the last id in it, or null for no end
 */
public record IdRange(String after, @Nullable String through) {
    public static final IdRange ALL = new IdRange("", null);

    public boolean contains(String id) {
        return id.compareTo(after) > 0 && (through == null || id.compareTo(through) <= 0);
    }
}
