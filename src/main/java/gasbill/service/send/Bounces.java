package gasbill.service.send;

import gasbill.billing.value.Lists;
import gasbill.home.BillLookup;
import gasbill.home.BilledMonths;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.home.RunLock;
import gasbill.service.issue.IssueStatus;
import gasbill.service.outbox.MailEvents;
import gasbill.service.outbox.Recovery;
import gasbill.store.Emails;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.List;

/** Puts statements whose e-mail did not arrive on paper, under the run lock. */
public final class Bounces {

    private Bounces() {}

    /** @return how many of the statements were not already bound for paper */
    public static long record(HomeFolder home, YearMonth month, List<String> accounts, String why) {
        try (RunLock lock = home.lockBilled();
                Store store = home.requireStoreToWrite()) {
            BilledMonths.of(store, month).rowOf(month);
            Recovery.run(home, store);
            List<Emails.Id> emails = Lists.map(
                    accounts,
                    id -> store.emails()
                            .lastOf(
                                    month,
                                    BillLookup.requireHeader(store, month, id).id())
                            .orElseThrow(() -> new Refusal(
                                    "Account %s has no statement for %s that was issued for e-mail. Check the id and the month."
                                            .formatted(id, month))));
            lock.requireHeld();
            long marked = 0;
            try (var events = new MailEvents(home, store, month)) {
                for (Emails.Id email : emails) {
                    marked += events.refused(email, why) ? 1 : 0;
                }
            }
            store.database().sync();
            IssueStatus.report(home, store, month);
            return marked;
        }
    }
}
