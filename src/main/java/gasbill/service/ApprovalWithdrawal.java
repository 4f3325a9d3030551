package gasbill.service;

import gasbill.billing.account.Approval;
import gasbill.home.BilledMonths;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.home.RunLock;
import gasbill.service.outbox.Recovery;
import gasbill.store.Months;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.List;

/** Takes back an approval that was given in the review site. It holds the run lock, so that no run or issue goes by the approval meanwhile. */
public final class ApprovalWithdrawal {
    private ApprovalWithdrawal() {}

    /** @param number the approval's place among the account's marks */
    @SuppressWarnings("try")
    public static void withdraw(HomeFolder home, YearMonth month, String accountId, int number, String by) {
        try (RunLock lock = home.lockBilled();
                Store store = home.requireStoreToWrite()) {
            if (BilledMonths.of(store, month).rowOf(month).state() == Months.State.CLOSED) {
                throw new Refusal(month
                        + " is closed, so its approvals stand. Put the bill right in a later month's corrections.csv.");
            }
            Recovery.run(home, store);
            List<Approval> used = store.headers()
                    .find(month, accountId)
                    .map(header -> header.standing().all(Approval.class))
                    .orElse(List.of());
            boolean billedOnIt = store.reviewQueue().made(month, accountId).stream()
                    .filter(made -> made.number() == number)
                    .flatMap(made -> made.approval().stream())
                    .anyMatch(approval -> used.stream().anyMatch(approval::isSameAs));
            if (billedOnIt && isIssued(store, month, accountId)) {
                throw new Refusal("The statement of account " + accountId
                        + " has been issued on this approval. Recall it first.");
            }
            store.inTransaction(() -> {
                if (!store.reviewQueue().takeBack(month, accountId, number, by, Release.now())) {
                    throw new Refusal("Somebody has withdrawn this approval meanwhile.");
                }
                if (billedOnIt) {
                    store.toIssue().outdate(month, accountId);
                }
                lock.requireHeld();
            });
            store.database().sync();
        }
    }

    /** An approval for a second bill may come after the first is out, so only the last statement counts. */
    private static boolean isIssued(Store store, YearMonth month, String accountId) {
        int issued = store.issued()
                .between(month, accountId, accountId)
                .getOrDefault(accountId, List.of())
                .size();
        return issued > 0
                && issued
                        >= store.headers()
                                .find(month, accountId)
                                .orElseThrow()
                                .statements()
                                .size();
    }
}
