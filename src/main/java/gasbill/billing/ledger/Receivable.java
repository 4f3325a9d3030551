package gasbill.billing.ledger;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.List;

/**
 * Where an account's ledger stands at a month's end. It sums up every earlier entry and statement, so that no rule has
 * to read them.
 *
 * @param since the account's first month with us
 * @param unshown the entries that wait for a statement
 * @param writtenOff what was written off and has not been paid since
 * @param everListed whether the id has ever been an account or a pool
 */
public record Receivable(
        YearMonth since,
        LastStatement last,
        List<LedgerEntry> unshown,
        Debts debts,
        Money writtenOff,
        boolean everListed) {
    public Receivable {
        unshown = List.copyOf(unshown);
    }

    public static Receivable opened(YearMonth month) {
        return new Receivable(month, LastStatement.opening(Money.ZERO), List.of(), Debts.NONE, Money.ZERO, false);
    }

    public Money balance() {
        return last.balance().plus(Money.sum(unshown, LedgerEntry::effect));
    }

    /** The figures for a month that has no statement. */
    public Balance sinceLastStatement() {
        return new Balance(last.balance(), unshown, Money.ZERO, last.pastDue(), last.deferred());
    }
}
