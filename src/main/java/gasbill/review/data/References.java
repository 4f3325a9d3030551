package gasbill.review.data;

import gasbill.billing.reference.Reference;
import gasbill.job.home.Books;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Each month's rates, kept because reading them takes longer than the rest of any page. */
public final class References {
    private record Kept(Edition edition, Reference reference) {}

    private final Map<YearMonth, Kept> months = new ConcurrentHashMap<>();

    public Reference of(Store store, Edition edition) {
        YearMonth month = edition.month();
        Kept kept = months.get(month);
        if (kept == null || !kept.edition().equals(edition)) {
            kept = new Kept(edition, Books.of(store, month).reference(month));
            months.put(month, kept);
        }
        return kept.reference();
    }
}
