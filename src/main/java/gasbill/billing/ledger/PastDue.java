package gasbill.billing.ledger;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.value.Money;
import java.util.List;

/**
 * The part of a statement's balance that should have been paid by its date.
 *
 * @param fallenDue the last statement's amount due if its due date has passed, and otherwise its past due amount; never more than its balance
 * @param entries what this statement's payments and adjustments add, leaving out a debt that was transferred in and a deposit
 * @param credited the net credit from this statement's corrections, or zero
 */
public record PastDue(Money fallenDue, Money entries, Money credited) {

    static PastDue of(Money fallenDue, List<LedgerEntry> shown, List<Invoice> creditsAndRebills) {

        return new PastDue(
                fallenDue,
                Money.sum(shown, entry -> BookedEntry.bringsDebtIn(entry) ? Money.ZERO : entry.effect())
                        .minus(Deposit.askedBy(shown)),
                Money.sum(creditsAndRebills, Invoice::total).negate().max(Money.ZERO));
    }

    public Money amount() {
        return net().max(Money.ZERO);
    }

    /** Below zero where more was paid than had fallen due. */
    Money net() {
        return fallenDue.plus(entries).minus(credited);
    }

    /** What is left of an earlier past due amount. Payments clear the oldest debt first. */
    public Money leftOf(Money earlier) {
        return amount().minus(fallenDue.minus(earlier).max(Money.ZERO)).max(Money.ZERO);
    }
}
