package gasbill.billing.ledger;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Money;
import java.util.List;

/**
 * One month of an account's ledger, apart from its invoices.
 *
 * @param openingPosted the opening balance, or the change to it, that entered the ledger this month
 * @param entries the month's payments and adjustments
 * @param flags what is worth a look in those
 */
public record LedgerMonth(Money openingPosted, List<LedgerEntry> entries, Receivable closing, List<Flag> flags) {
    public LedgerMonth {
        entries = List.copyOf(entries);
        flags = List.copyOf(flags);
    }
}
