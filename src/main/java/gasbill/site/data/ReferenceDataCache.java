package gasbill.site.data;

import gasbill.billing.reference.ReferenceData;
import gasbill.home.BilledMonths;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Caches each month's rates, because reading them takes longer than the rest of any page. */
public final class ReferenceDataCache {
    private record Cached(MonthSnapshot snapshot, ReferenceData reference) {}

    private final Map<YearMonth, Cached> months = new ConcurrentHashMap<>();

    public ReferenceData of(Store store, MonthSnapshot snapshot) {
        YearMonth month = snapshot.month();
        Cached kept = months.get(month);
        if (kept == null || !kept.snapshot().equals(snapshot)) {
            kept = new Cached(snapshot, BilledMonths.of(store, month).reference(month));
            months.put(month, kept);
        }
        return kept.reference();
    }
}
