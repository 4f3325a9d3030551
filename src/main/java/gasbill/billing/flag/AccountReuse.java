package gasbill.billing.flag;

import gasbill.billing.Bill;
import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.ledger.Balance;
import gasbill.billing.result.BillHistory;
import gasbill.billing.value.Money;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a new customer who was given an old customer's number, and with it the old customer's balance. */
public final class AccountReuse {
    private AccountReuse() {}

    public static List<Problem> of(AccountInput input, @Nullable Bill last, BillHistory history) {
        Account now = input.account().orElse(null);
        Balance brought = Balance.after(last, input);
        if (now == null || last == null || !brought.stated()) {
            return List.of();
        }
        Money balance = brought.inLedger();
        return lastAccepted(last, history)
                .filter(was -> !was.serviceStart().equals(now.serviceStart())
                        && !was.address().name().equalsIgnoreCase(now.address().name())
                        && !balance.isZero())
                .map(was -> new Problem(
                        ProblemKind.ACCOUNT_REUSED,
                        now.origin(),
                        ("The name has changed, service_start has moved from %s to %s, and the account has a balance of %s. "
                                        + "Give a new customer a new account_id, or approve account_reused in approvals.csv.")
                                .formatted(was.serviceStart(), now.serviceStart(), balance.display())))
                .stream()
                .toList();
    }

    /** A month in which the account was held has accepted nothing. */
    private static Optional<Account> lastAccepted(Bill last, BillHistory history) {
        return history.backFrom(last)
                .filter(bill -> !bill.rated().isHeld() && bill.input().account().isPresent())
                .findFirst()
                .flatMap(bill -> bill.input().account());
    }
}
