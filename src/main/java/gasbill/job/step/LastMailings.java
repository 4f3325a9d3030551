package gasbill.job.step;

import gasbill.billing.ledger.Mailing;
import gasbill.store.AccountHeader;
import gasbill.store.IssuedStatements;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Tells what became of last month's statements, for accounts that are asked about in id order. */
final class LastMailings {
    private final IssuedStatements issued;
    private final boolean anyIssued;
    private Map<String, List<Mailing>> page = Map.of();
    private String through = "";

    LastMailings(MonthRun run) {
        YearMonth last = run.month().minusMonths(1);
        Store store = run.billedMonths().store(last);
        this.issued = store.issued();
        this.anyIssued = !store.batches().of(last).isEmpty();
    }

    /**
     * A month in which nothing was issued counts as mailed whole.
     *
     * @param readAhead the id up to which to fetch, if this one has not been fetched
     */
    Mailing of(AccountHeader last, Supplier<String> readAhead) {
        int statements = anyIssued ? last.statements().size() : 0;
        if (statements == 0) {
            return Mailing.IN_TIME;
        }
        if (last.id().compareTo(through) > 0) {
            through = readAhead.get();
            page = issued.between(last.month(), last.id(), through);
        }
        List<Mailing> its = page.getOrDefault(last.id(), List.of());
        return its.size() < statements ? Mailing.NOT_DELIVERED : its.get(statements - 1);
    }
}
