package gasbill.service.send;

import gasbill.home.BilledMonths;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.home.RunLock;
import gasbill.service.BillLookup;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.List;

/** Puts statements whose e-mail did not arrive on paper, under the run lock. */
public final class Bounces {

    private Bounces() {}

    /** @return how many of the statements were not already bound for paper */
    @SuppressWarnings("try")
    public static long record(HomeFolder home, YearMonth month, List<String> accounts, String why) {
        try (RunLock lock = home.lockBilled();
                Store store = home.requireStoreToWrite()) {
            BilledMonths.of(store, month).rowOf(month);
            for (String id : accounts) {
                BillLookup.requireHeader(store, month, id);
                if (!store.emails().has(month, id)) {
                    throw new Refusal(
                            "Account %s has no statement for %s that was issued for e-mail. Check the id and the month."
                                    .formatted(id, month));
                }
            }
            lock.requireHeld();
            long marked = 0;
            for (String id : accounts) {
                marked += store.emails().markRefused(month, id, why) ? 1 : 0;
            }
            store.database().sync();
            return marked;
        }
    }
}
