package gasbill.billing.ledger;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.util.List;

/**
 * One month of an account's ledger, apart from its invoices.
 *
 * @param openingPosted the opening balance, or the change to it, that entered the ledger this month
 * @param openingDeposit the same of a deposit that the older system held
 * @param booked the payments and adjustments that the month posted, whichever books they are in
 * @param awaited those that earlier months posted, and that waited for this month's books
 * @param flags what is worth a look in the month's entries
 */
public record LedgerMonth(
        Money openingPosted,
        Money openingDeposit,
        List<BookedEntry> booked,
        List<BookedEntry> awaited,
        Receivable closing,
        List<Flag> flags) {
    public LedgerMonth {
        booked = List.copyOf(booked);
        awaited = List.copyOf(awaited);
        flags = List.copyOf(flags);
    }

    public List<LedgerEntry> entries() {
        return Lists.map(booked, BookedEntry::entry);
    }
}
