package gasbill.billing.ledger;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.value.Money;
import java.time.YearMonth;

/**
 * A payment or an adjustment, with the month in whose books it is.
 *
 * @param debts what a transfer brings in, at the ages that it had in the other account; none for any other entry
 */
public record BookedEntry(LedgerEntry entry, YearMonth books, Debts debts) {
    /** A debt that is transferred in has the transfer's date until its own are known. */
    public static BookedEntry in(YearMonth books, LedgerEntry entry) {
        return new BookedEntry(
                entry, books, bringsDebtIn(entry) ? Debts.NONE.plus(entry.date(), entry.amount()) : Debts.NONE);
    }

    public static boolean bringsDebtIn(LedgerEntry entry) {
        return entry instanceof Adjustment transfer && transfer.bringsDebtIn();
    }

    public Money effect() {
        return entry.effect();
    }

    boolean isSameRowAs(BookedEntry other) {
        return entry.isSameRowAs(other.entry);
    }
}
