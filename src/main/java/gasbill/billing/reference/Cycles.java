package gasbill.billing.reference;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/**
 * The days on which each cycle is read and billed in one month.
 *
 * @param inUse whether {@code cycles.csv} has any row, for this month or another
 */
public record Cycles(Map<String, Cycle> byName, boolean inUse) {

    public static final Cycles NONE = new Cycles(Map.of(), false);

    public record Cycle(LocalDate readDate, LocalDate billDate) {}

    public Cycles {
        byName = Map.copyOf(byName);
    }

    public Optional<Cycle> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** Whether an account names a cycle that ought to have a row for the month, and has none. */
    public boolean lacks(String name) {
        return inUse && !name.isEmpty() && !byName.containsKey(name);
    }
}
