package gasbill.job.load;

import static java.util.Objects.requireNonNull;

import gasbill.billing.month.AccountMonth;
import gasbill.home.BilledMonths;
import gasbill.job.workfile.SortedMerge;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which ids have a ledger, and so may be given an adjustment. */
final class Ledgers {
    private Ledgers() {}

    /**
     * @param listing the sorted folders of the accounts, the pools and the payments
     * @param billed null for checking input without the database
     */
    static Set<String> lackedBy(Set<String> ids, List<Path> listing, @Nullable BilledMonths billed, YearMonth month) {
        Set<String> unlisted = new HashSet<>(ids);
        try (SortedMerge listed = new SortedMerge(listing, 0)) {
            while (listed.hasNext() && !unlisted.isEmpty()) {
                unlisted.remove(requireNonNull(listed.next()).key());
            }
        }
        // A mistyped id that was only held last month is no account to move money to.
        unlisted.removeIf(id -> billed != null
                && billed.find(month.minusMonths(1), id)
                        .map(AccountMonth::state)
                        .filter(last -> last.hasHadStatement()
                                || last.wasListed()
                                || !last.receivable().balance().isZero())
                        .isPresent());
        return unlisted;
    }
}
