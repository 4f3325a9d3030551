package gasbill.review.data;

import gasbill.billing.reference.ReferenceData;
import gasbill.home.BilledMonths;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Each month's rates, kept because reading them takes longer than the rest of any page. */
public final class ReferenceDataCache {
    private record Kept(MonthSnapshot edition, ReferenceData reference) {}

    private final Map<YearMonth, Kept> months = new ConcurrentHashMap<>();

    public ReferenceData of(Store store, MonthSnapshot edition) {
        YearMonth month = edition.month();
        Kept kept = months.get(month);
        if (kept == null || !kept.edition().equals(edition)) {
            kept = new Kept(edition, BilledMonths.of(store, month).reference(month));
            months.put(month, kept);
        }
        return kept.reference();
    }
}
