package gasbill.billing.ledger;

import java.time.YearMonth;
import java.util.List;

/**
 * What earlier runs and commands have recorded of an account, and its ledger has to respect.
 *
 * @param lastBooksOpen whether last month's books still take entries
 * @param booked the month's entries as its last run booked them
 * @param draws those of this month's statement and last month's, oldest first
 */
public record OnRecord(boolean lastBooksOpen, List<BookedEntry> booked, List<Draw> draws, Mailings mailings) {
    public static final OnRecord NOTHING = new OnRecord(false, List.of(), List.of(), Mailings.NONE);

    public OnRecord withBooked(List<BookedEntry> other) {
        return new OnRecord(lastBooksOpen, other, draws, mailings);
    }

    /** Whether the entry is in books that finance has signed. */
    public boolean isSigned(BookedEntry entry, YearMonth month) {
        return !lastBooksOpen && entry.books().isBefore(month);
    }
}
