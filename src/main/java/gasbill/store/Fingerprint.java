package gasbill.store;

import gasbill.billing.reference.DailyInput;
import gasbill.billing.value.Lists;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * Tells whether a stored month is still the one that its account's input gives.
 *
 * @param bill a digest of all that the bill was computed from
 * @param consulted the kinds of daily input that are in that digest
 * @param entries a digest of the account's payments and adjustments, and of how its last statement was mailed
 */
public record Fingerprint(UUID bill, Set<DailyInput> consulted, UUID entries) {
    /** No input has this one, so the next run rates the account again. */
    public static final Fingerprint UNMATCHED = new Fingerprint(new UUID(0, 0), Set.of(), new UUID(0, 0));

    int consultedBits() {
        int bits = 0;
        for (DailyInput input : consulted) {
            bits |= bitOf(input);
        }
        return bits;
    }

    static Set<DailyInput> consultedIn(int bits) {
        return bits == 0
                ? Set.of()
                : Set.copyOf(Lists.filter(List.of(DailyInput.values()), input -> (bits & bitOf(input)) != 0));
    }

    /** The bits only have to agree within one release, whose version is in every digest. */
    @SuppressWarnings("EnumOrdinal")
    private static int bitOf(DailyInput input) {
        return 1 << input.ordinal();
    }
}
