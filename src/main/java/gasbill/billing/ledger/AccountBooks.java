package gasbill.billing.ledger;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Address;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/**
 * An account's part of one month's books, apart from its invoices.
 *
 * @param entries the payments and adjustments in these books, whichever month posted them
 * @param backdated what the month's own entries add to last month's books
 * @param postedLater those of the entries that the next month posted
 * @param aging empty where nothing is owed or deferred
 * @param arrangements with the deposit that these books hold
 * @param state empty for an id that is no account
 */
public record AccountBooks(
        String id,
        YearMonth month,
        Money openingPosted,
        Money openingDeposit,
        List<LedgerEntry> entries,
        Money backdated,
        List<BookedEntry> postedLater,
        Optional<Aging> aging,
        Arrangements arrangements,
        String state) {
    /**
     * @param standing the rows that describe the account
     * @param postedLater the entries that the next month's run has put in these books
     */
    public static AccountBooks of(
            YearMonth month, LedgerMonth ledger, AccountInput standing, List<BookedEntry> postedLater) {
        Receivable closing = ledger.closing();
        List<BookedEntry> own =
                Lists.filter(ledger.booked(), entry -> entry.books().equals(month));
        Money balance = closing.balance()
                .minus(Money.sum(closing.unbooked(), BookedEntry::effect))
                .plus(Money.sum(postedLater, BookedEntry::effect));
        boolean closed = standing.account()
                .map(account -> account.endsBy(month.plusMonths(1).atDay(1)))
                .orElseGet(
                        () -> standing.pool().isEmpty() && (standing.problems().isEmpty() || !closing.everListed()));
        List<LedgerEntry> later = Lists.map(postedLater, BookedEntry::entry);
        Deposit deposit = closing.deposit()
                .after(Lists.map(closing.unbooked(), entry -> entry.entry().reversed()))
                .after(later);
        return new AccountBooks(
                standing.id(),
                month,
                ledger.openingPosted(),
                ledger.openingDeposit(),
                Lists.map(Lists.concat(Lists.concat(ledger.awaited(), own), postedLater), BookedEntry::entry),
                Money.sum(ledger.booked(), entry -> entry.books().isBefore(month) ? entry.effect() : Money.ZERO),
                postedLater,
                Aging.of(
                        balance,
                        closing.last().deferred(),
                        closing.debtsWithDeposit(later).plusBroughtBy(postedLater),
                        month,
                        closed),
                new Arrangements(deposit, closing.last().arrangements().agreement()),
                standing.address().map(Address::state).orElse(""));
    }

    /** For an id that is new in the next month, and has entries that are dated in this one. */
    public static AccountBooks ofNewcomer(YearMonth month, String id, List<BookedEntry> postedLater) {
        List<LedgerEntry> later = Lists.map(postedLater, BookedEntry::entry);
        return new AccountBooks(
                id,
                month,
                Money.ZERO,
                Money.ZERO,
                later,
                Money.ZERO,
                postedLater,
                Aging.of(
                        Money.sum(postedLater, BookedEntry::effect),
                        Money.ZERO,
                        Receivable.opened(month).debtsWithDeposit(later).plusBroughtBy(postedLater),
                        month,
                        false),
                new Arrangements(Deposit.NONE.after(later), null),
                "");
    }

    public Money balance() {
        return aging.map(Aging::balance).orElse(Money.ZERO);
    }
}
