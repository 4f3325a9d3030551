package gasbill.billing.ledger;

import gasbill.billing.Bill;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Opening;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures of an account's statement. In a month without one, they are its money since the last.
 *
 * @param previous the balance of its last statement, or its opening balance
 * @param entries the payments and adjustments that the statement shows
 * @param pastDue of this month's statement, or else of the last
 * @param deferred what a level plan does not ask for yet, on this month's statement or else on the last
 * @param laterEntries those that are in the ledger and wait for a later statement
 * @param stated whether any earlier month gave the account a statement
 * @param openingPosted the opening balance, or the change to it, that entered the ledger this month
 */
public record Balance(
        Money previous,
        List<LedgerEntry> entries,
        Money newCharges,
        Money pastDue,
        Money deferred,
        List<LedgerEntry> laterEntries,
        boolean stated,
        Money openingPosted) {

    private static final Balance NEW = new Balance(Money.ZERO, List.of(), Money.ZERO, false, Money.ZERO);

    public Balance {
        entries = List.copyOf(entries);
        laterEntries = List.copyOf(laterEntries);
    }

    /** With nothing past due, deferred or waiting. */
    public Balance(Money previous, List<LedgerEntry> entries, Money newCharges, boolean stated, Money openingPosted) {
        this(previous, entries, newCharges, Money.ZERO, Money.ZERO, List.of(), stated, openingPosted);
    }

    /**
     * The month before its charges. Entries post whether or not the account is billed. Until its first statement, the
     * opening balance follows the input.
     */
    public static Balance after(@Nullable Bill last, AccountInput input) {
        List<LedgerEntry> received = input.all(LedgerEntry.class);
        Balance was = last == null ? NEW : last.balance();
        if (last != null && last.status() == Bill.Status.BILLED) {
            return new Balance(
                    was.total(),
                    Lists.concat(was.laterEntries, received),
                    Money.ZERO,
                    was.pastDue,
                    was.deferred,
                    List.of(),
                    true,
                    Money.ZERO);
        }
        Money previous = was.stated
                ? was.previous
                : input.opening().map(Opening::balance).orElse(was.previous);
        return new Balance(
                previous,
                Lists.concat(was.entries, received),
                Money.ZERO,
                was.pastDue,
                was.deferred,
                List.of(),
                was.stated,
                previous.minus(was.previous));
    }

    /** The entries that the statement shows, and those that wait. */
    public List<LedgerEntry> received() {
        return Lists.concat(entries, laterEntries);
    }

    public List<Payment> payments() {
        return entriesOf(Payment.class);
    }

    public List<Adjustment> adjustments() {
        return entriesOf(Adjustment.class);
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

    /** The balance at the month's end, which has the later entries too. */
    public Money inLedger() {
        return total().plus(Money.sum(laterEntries, LedgerEntry::effect));
    }

    private <T> List<T> entriesOf(Class<T> kind) {
        return entries.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
