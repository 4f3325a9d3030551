package gasbill.billing.rebill;

import gasbill.billing.month.BillHistory;
import gasbill.billing.reference.ReferenceData;
import java.time.YearMonth;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What closed months are rated against when they are restated. Each is put together once, and shared by all threads. */
public final class PastRates {

    private record Key(YearMonth month, @Nullable YearMonth repricedIn) {}

    private final ReferenceData current;
    private final BillHistory history;
    private final Map<Key, ReferenceData> known = new ConcurrentHashMap<>();

    public PastRates(ReferenceData current, BillHistory history) {
        this.current = current;
        this.history = history;
    }

    /** @param repricedIn the month whose tariffs and taxes are to be used, or null for the month's own */
    ReferenceData of(YearMonth month, @Nullable YearMonth repricedIn) {
        return known.computeIfAbsent(new Key(month, repricedIn), key -> {
            // A second bill may restate the first of the month in hand.
            ReferenceData then = month.equals(current.month())
                    ? current
                    : history.reference(month).completedBy(current);
            return repricedIn == null
                    ? then
                    : then.repricedBy(repricedIn.equals(current.month()) ? current : history.reference(repricedIn));
        });
    }
}
