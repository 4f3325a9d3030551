package gasbill.billing.flag;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.ledger.AccountLedger;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.billing.month.BillHistory;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds a new customer who was given an old customer's id.
 *
 * @param was the account's row as the last month that did not hold it had it, or null before its first statement
 */
public record AccountReuse(@Nullable Account was, int statements) {
    public static AccountReuse after(AccountState last, BillHistory history) {
        Optional<Account> was = !last.hasHadStatement()
                ? Optional.empty()
                : accepted(last)
                        .or(() -> history.backFrom(last)
                                .map(AccountMonth::state)
                                .map(AccountReuse::accepted)
                                .filter(Optional::isPresent)
                                .map(Optional::orElseThrow)
                                .findFirst());
        return new AccountReuse(was.orElse(null), last.receivable().last().number());
    }

    /** The input, with an account that knows whether its id had another customer. */
    public AccountInput marked(AccountInput input) {
        Account now = input.account().orElse(null);
        int former = was == null || now == null ? 0 : now.isNewCustomerAfter(was) ? statements : was.formerStatements();
        return former == 0
                ? input
                : input.replacing(
                        Account.class, Lists.map(input.all(Account.class), row -> row.afterStatementsToOthers(former)));
    }

    /** @param ledger asked for only if the customer has changed, so that no other bill depends on a payment */
    public Optional<Problem> problem(AccountInput input, Supplier<AccountLedger> ledger) {
        Account now = input.account().orElse(null);
        if (was == null || now == null || !now.isNewCustomerAfter(was)) {
            return Optional.empty();
        }
        // A deposit that the new customer is asked for is no balance of the old one's.
        Money balance = ledger.get().balanceBeforeDepositsFrom(now.serviceStart());
        Money deposit = ledger.get().depositBefore(now.serviceStart());
        if (balance.isZero() && deposit.isZero()) {
            return Optional.empty();
        }
        return Optional.of(new Problem(
                ProblemKind.ACCOUNT_REUSED,
                now.origin(),
                ("The name has changed, the start of service has moved from %s to %s, and the account has %s. "
                                + "Give a new customer a new account_id, or approve account_reused in approvals.csv.")
                        .formatted(
                                was.serviceStart(),
                                now.serviceStart(),
                                balance.isZero()
                                        ? "a deposit of " + deposit.display()
                                        : "a balance of " + balance.display())));
    }

    /** A month in which the account was held has accepted nothing. */
    private static Optional<Account> accepted(AccountState state) {
        return state.held() ? Optional.empty() : state.standing().account();
    }
}
