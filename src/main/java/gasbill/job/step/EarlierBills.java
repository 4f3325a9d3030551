package gasbill.job.step;

import gasbill.billing.Bill;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.BillHistory;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * One account's closed months, read ahead with those of its neighbours. Repricing a whole utility would otherwise ask the
 * database for each bill on its own.
 */
final class EarlierBills implements BillHistory {
    private final BillHistory others;
    private final String id;
    private final YearMonth from;
    private final Map<YearMonth, RatingItem.Saved> saved;
    private final Map<YearMonth, Optional<Bill>> decoded = new HashMap<>();

    /** @param from the first month that was read ahead */
    EarlierBills(BillHistory others, String id, YearMonth from, Map<YearMonth, RatingItem.Saved> saved) {
        this.from = from;
        this.others = others;
        this.id = id;
        this.saved = saved;
    }

    @Override
    public YearMonth firstMonth() {
        return others.firstMonth();
    }

    @Override
    public Optional<Bill> bill(YearMonth month, String wanted) {
        return !wanted.equals(id) || month.isBefore(from)
                ? others.bill(month, wanted)
                : decoded.computeIfAbsent(
                        month, key -> Optional.ofNullable(saved.get(key)).map(RatingItem.Saved::bill));
    }

    @Override
    public ReferenceData reference(YearMonth month) {
        return others.reference(month);
    }
}
