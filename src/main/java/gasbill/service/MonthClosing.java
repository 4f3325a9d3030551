package gasbill.service;

import gasbill.billing.Bill;
import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.home.RunLock;
import gasbill.service.verify.Verification;
import gasbill.service.verify.Verifier;
import gasbill.store.Months;
import gasbill.store.Store;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** Finance's sign-off. It changes the month's row in the database, and none of its files. */
public final class MonthClosing {
    private MonthClosing() {}

    /** What to do if accounts are still held. */
    public enum Held {
        REFUSE,
        ALLOW
    }

    /**
     * Verifies the month under the run lock, and records who signed it and when.
     *
     * @throws Refusal with the reasons, if it cannot be signed
     */
    @SuppressWarnings("try")
    public static Verification close(HomeFolder home, YearMonth month, String by, Held held) {
        if (by.isBlank()) {
            throw new Refusal("A month is signed by somebody. Give a name.");
        }
        try (Store store = home.requireStore();
                RunLock lock = RunLock.take(home)) {
            Months.Row row = BilledMonths.of(store, month).requireFinished(month);
            OffsetDateTime signedAt = row.closedAt();
            if (row.closedBy() != null && signedAt != null) {
                throw new Refusal("%s is already closed: %s signed it at %s."
                        .formatted(month, row.closedBy(), signedAt.toInstant()));
            }
            Verification verdict = Verifier.verify(home, store, month);
            List<String> reasons = new ArrayList<>(verdict.faults());
            long stillHeld = store.totals().of(month).accounts(Bill.Status.HELD);
            if (stillHeld > 0 && held == Held.REFUSE) {
                reasons.add(heldReason(row, stillHeld));
            }
            if (!reasons.isEmpty()) {
                throw new Refusal(
                        month + " was not closed" + (verdict.isSound() ? ":" : ", because it does not verify:"),
                        reasons);
            }
            lock.requireHeld();
            store.months().close(month, by.strip(), Release.now());
            store.database().sync();
            return verdict;
        }
    }

    private static String heldReason(Months.Row month, long held) {
        return Numbers.count(held, "account") + (held == 1 ? " is" : " are") + " held. "
                + (month.state() == Months.State.DRAFT ? "Fix the rows in exceptions.csv and rerun, or close" : "Close")
                + " with --allow-held and bill them in a later month's corrections.csv.";
    }
}
