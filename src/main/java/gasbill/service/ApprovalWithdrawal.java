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
import java.util.stream.Stream;

/** Takes back an approval that was given in the review site. It holds the run lock, so that no run or issue goes by the approval meanwhile. */
public final class ApprovalWithdrawal {
    private ApprovalWithdrawal() {}

    /** @param number the approval's place among the account's marks */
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
            List<String> billed = billedOnIt ? withItsPool(store, month, accountId) : List.of();
            for (String id : billed) {
                if (!store.issued().between(month, id, id).isEmpty()) {
                    throw new Refusal("The statement of " + id + " has been issued on this approval. Recall it first.");
                }
            }
            store.inTransaction(() -> {
                if (!store.reviewQueue().takeBack(month, accountId, number, by, Release.now())) {
                    throw new Refusal("Somebody has withdrawn this approval meanwhile.");
                }
                billed.forEach(id -> store.toIssue().outdate(month, id));
                lock.requireHeld();
            });
            store.database().sync();
        }
    }

    /** A pool is held with any of its members, so its bill rests on the approval too. */
    private static List<String> withItsPool(Store store, YearMonth month, String accountId) {
        return Stream.concat(
                        Stream.of(accountId),
                        store
                                .records()
                                .find(month, accountId)
                                .flatMap(account -> account.bill().rated().poolId())
                                .stream())
                .toList();
    }
}
