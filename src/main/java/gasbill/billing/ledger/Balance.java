package gasbill.billing.ledger;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.util.List;

/**
 * The figures of a statement. In a month without one, they are the account's money since the last.
 *
 * @param previous the balance of the last statement, or the opening balance
 * @param entries the payments and adjustments since
 * @param deferred what a level plan or an agreement does not ask for yet
 */
public record Balance(Money previous, List<LedgerEntry> entries, Money newCharges, Money pastDue, Money deferred) {
    public Balance {
        entries = List.copyOf(entries);
    }

    public Balance followedBy(Balance next) {
        return new Balance(
                previous,
                Lists.concat(entries, next.entries),
                newCharges.plus(next.newCharges),
                next.pastDue,
                next.deferred);
    }

    public List<Payment> payments() {
        return Lists.only(Payment.class, entries);
    }

    public List<Adjustment> adjustments() {
        return Lists.only(Adjustment.class, entries);
    }

    public Money paid() {
        return Money.sum(entries, entry -> entry instanceof Payment ? entry.amount() : Money.ZERO);
    }

    /** What the adjustments add to the balance. */
    public Money adjusted() {
        return Money.sum(entries, entry -> entry instanceof Adjustment ? entry.effect() : Money.ZERO);
    }

    /** The balance that the statement shows. */
    public Money total() {
        return previous.plus(Money.sum(entries, LedgerEntry::effect)).plus(newCharges);
    }

    public Money amountDue() {
        return total().minus(deferred);
    }
}
