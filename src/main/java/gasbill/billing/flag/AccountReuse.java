package gasbill.billing.flag;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.billing.month.BillHistory;
import gasbill.billing.value.Money;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds a new customer who was given an old customer's number, and with it the old customer's balance. */
public final class AccountReuse {
    private AccountReuse() {}

    /** @param balance asked for only if the customer has changed, so that no other bill depends on a payment */
    public static List<Problem> of(
            AccountInput input, AccountState last, BillHistory history, Supplier<Money> balance) {
        Account now = input.account().orElse(null);
        if (now == null || !last.hasHadStatement()) {
            return List.of();
        }
        return accepted(last)
                .or(() -> history.backFrom(last)
                        .map(AccountMonth::state)
                        .map(AccountReuse::accepted)
                        .filter(Optional::isPresent)
                        .map(Optional::orElseThrow)
                        .findFirst())
                .filter(was -> !was.serviceStart().equals(now.serviceStart())
                        && !was.address().name().equalsIgnoreCase(now.address().name())
                        && !balance.get().isZero())
                .map(was -> List.of(new Problem(
                        ProblemKind.ACCOUNT_REUSED,
                        now.origin(),
                        ("The name has changed, service_start has moved from %s to %s, and the account has a balance of %s. "
                                        + "Give a new customer a new account_id, or approve account_reused in approvals.csv.")
                                .formatted(
                                        was.serviceStart(),
                                        now.serviceStart(),
                                        balance.get().display()))))
                .orElse(List.of());
    }

    /** A month in which the account was held has accepted nothing. */
    private static Optional<Account> accepted(AccountState state) {
        return state.held() ? Optional.empty() : state.standing().account();
    }
}
