package gasbill.billing.ledger;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.value.Lists;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts each of a month's entries in one month's books. */
record Booking(YearMonth month, boolean byDate, OnRecord onRecord) {
    private static final int MOST_MONTHS_AHEAD = 2;

    /** Whether the entry is dated so long after its folder's month that its date may be mistyped. */
    static boolean isFarAhead(LedgerEntry entry) {
        return entry.origin()
                .folder()
                .filter(folder -> YearMonth.from(entry.date()).isAfter(folder.plusMonths(MOST_MONTHS_AHEAD)))
                .isPresent();
    }

    /** Signed books keep what they hold, so an entry that has gone from them stays, and a new one reverses it. */
    List<BookedEntry> of(List<LedgerEntry> entries) {
        List<BookedEntry> before = new ArrayList<>(onRecord.booked());
        // Their order stays too, since the signed files list them in it.
        List<BookedEntry> booked = new ArrayList<>(Lists.filter(before, entry -> onRecord.isSigned(entry, month)));
        for (LedgerEntry entry : entries) {
            BookedEntry fresh = BookedEntry.in(booksOf(entry), entry);
            BookedEntry was = before.stream()
                    .filter(fresh::isSameRowAs)
                    .min(Comparator.comparing(BookedEntry::books))
                    .orElse(fresh);
            before.remove(was);
            if (!onRecord.isSigned(was, month)) {
                booked.add(new BookedEntry(entry, fresh.books(), was.debts()));
            }
        }
        for (BookedEntry gone : Lists.filter(before, entry -> onRecord.isSigned(entry, month))) {
            booked.add(new BookedEntry(gone.entry().reversed(), month, Debts.NONE));
        }
        return booked;
    }

    /** An entry from no folder is booked with its statement. */
    private YearMonth booksOf(LedgerEntry entry) {
        if (!byDate && !onRecord.lastBooksOpen()) {
            return month;
        }
        YearMonth firstOpen = onRecord.lastBooksOpen() ? month.minusMonths(1) : month;
        return entry.origin()
                .folder()
                .map(folder -> byDate && !isFarAhead(entry) ? YearMonth.from(entry.date()) : folder)
                .map(wanted -> wanted.isBefore(firstOpen) ? firstOpen : wanted)
                .orElse(month);
    }
}
