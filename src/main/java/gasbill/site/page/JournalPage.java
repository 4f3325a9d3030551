package gasbill.site.page;

import gasbill.billing.journal.AccountBalance;
import gasbill.billing.journal.Journal;
import gasbill.billing.journal.MonthBooks;
import gasbill.billing.journal.Posting;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.UnbilledFigures;
import gasbill.billing.reference.LedgerAccount;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Money;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The month's journal entries, and a trial balance of each ledger account's debits and credits. */
record JournalPage(
        Paged<Entry> entries,
        List<AccountBalance> balances,
        List<LedgerTotal> trialBalance,
        Money debits,
        Money credits,
        List<UnbilledFigures> unbilled,
        UnbilledFigures allUnbilled) {
    private static final int ENTRIES_ON_A_PAGE = 50;

    /** @param sides the entry's debit and then its credit */
    record Entry(List<Posting> sides) {

        public Posting debit() {
            return sides.get(0);
        }
    }

    record LedgerTotal(String number, LedgerAccount account, Money debit, Money credit) {}

    static JournalPage of(ReferenceData reference, Totals before, MonthBooks books, long page) {
        List<Posting> postings = Journal.of(reference, books);
        Totals totals = books.totals();
        List<Entry> entries = postings.stream()
                .collect(Collectors.groupingBy(Posting::entryId, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Entry::new)
                .toList();
        return new JournalPage(
                Paged.of(page, entries, ENTRIES_ON_A_PAGE),
                AccountBalance.of(reference, before, books),
                trialBalance(postings),
                Money.sum(postings, Posting::debit),
                Money.sum(postings, Posting::credit),
                UnbilledFigures.of(totals),
                UnbilledFigures.total(totals));
    }

    private static List<LedgerTotal> trialBalance(List<Posting> postings) {
        return postings.stream().collect(Collectors.groupingBy(Posting::account)).values().stream()
                .map(same -> new LedgerTotal(
                        same.get(0).glAccount(),
                        same.get(0).account(),
                        Money.sum(same, Posting::debit),
                        Money.sum(same, Posting::credit)))
                .sorted(Comparator.comparing(LedgerTotal::number).thenComparing(LedgerTotal::account))
                .toList();
    }
}
