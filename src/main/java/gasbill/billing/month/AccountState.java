package gasbill.billing.month;

import gasbill.billing.account.AccountInput;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.LevelPlan;
import gasbill.billing.unbilled.UnbilledGas;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an account's month starts from. Each stage of billing takes its own part, and only corrections and a few rare
 * rules look further back.
 *
 * @param month the month that left it
 * @param standing the rows that described the account then
 * @param poolId null unless the account was a member of a pool
 * @param plan null off a level plan
 * @param accrued the unbilled revenue that the next month reverses
 */
public record AccountState(
        YearMonth month,
        boolean held,
        AccountInput standing,
        String cycle,
        @Nullable String poolId,
        CarriedForward carriedForward,
        @Nullable LevelPlan plan,
        Receivable receivable,
        List<UnbilledGas> accrued) {

    /** For an id that is new in the month. */
    public static AccountState before(YearMonth first, String id) {
        return new AccountState(
                first.minusMonths(1),
                false,
                AccountInput.of(id, List.of()),
                "",
                null,
                CarriedForward.NEW,
                null,
                Receivable.opened(first),
                List.of());
    }

    /** Whether the id was an account or a pool. */
    public boolean wasListed() {
        return standing.address().isPresent();
    }

    public boolean hasHadStatement() {
        return receivable.last().exists();
    }
}
