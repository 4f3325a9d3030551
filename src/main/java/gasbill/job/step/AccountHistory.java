package gasbill.job.step;

import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.BillHistory;
import gasbill.billing.reference.ReferenceData;
import gasbill.store.StoredAccount;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** One account's closed months. Each is decoded once, and comes from the database only if it was not fetched ahead. */
final class AccountHistory implements BillHistory {
    private final BillHistory others;
    private final RatingItem item;
    private final Map<YearMonth, Optional<AccountMonth>> decoded = new HashMap<>(0);

    AccountHistory(BillHistory others, RatingItem item) {
        this.others = others;
        this.item = item;
    }

    @Override
    public YearMonth firstMonth() {
        return others.firstMonth();
    }

    @Override
    public Optional<AccountMonth> find(YearMonth month, String id) {
        return id.equals(item.id())
                ? decoded.computeIfAbsent(
                        month,
                        key -> Optional.ofNullable(item.fetchedAhead().get(key))
                                .map(StoredAccount::read)
                                .or(() -> others.find(key, id)))
                : others.find(month, id);
    }

    @Override
    public ReferenceData reference(YearMonth month) {
        return others.reference(month);
    }
}
