package gasbill.billing.journal;

import gasbill.billing.reference.LedgerAccount;
import gasbill.billing.value.Money;
import java.time.LocalDate;

/**
 * One side of a journal entry. The postings of an entry share its id, and their debits equal their credits.
 *
 * @param glAccount the account's number in the utility's chart
 * @param amount a debit, or if negative a credit
 */
public record Posting(
        String entryId, LocalDate date, LedgerAccount account, String glAccount, String description, Money amount) {

    public Money debit() {
        return amount.max(Money.ZERO);
    }

    public Money credit() {
        return amount.negate().max(Money.ZERO);
    }
}
