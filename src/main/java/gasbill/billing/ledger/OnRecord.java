package gasbill.billing.ledger;

import gasbill.billing.account.Approval;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Supplier;

/**
 * What earlier runs and commands have recorded of an account, and its ledger has to respect.
 *
 * @param lastBooksOpen whether last month's books still take entries
 * @param booked the month's entries as its last run booked them
 * @param draws those of this month's statement and last month's, oldest first
 * @param approvals the month's as its last run left them
 * @param notices all that it was ever given, which are seldom read
 */
public record OnRecord(
        boolean lastBooksOpen,
        List<BookedEntry> booked,
        List<Draw> draws,
        Mailings mailings,
        List<Approval> approvals,
        Supplier<List<SentNotice>> notices) {
    public static final OnRecord NOTHING =
            new OnRecord(false, List.of(), List.of(), Mailings.NONE, List.of(), List::of);

    public OnRecord withBooked(List<BookedEntry> other) {
        return new OnRecord(lastBooksOpen, other, draws, mailings, approvals, notices);
    }

    /** Whether the entry is in books that finance has signed. */
    public boolean isSigned(BookedEntry entry, YearMonth month) {
        return !lastBooksOpen && entry.books().isBefore(month);
    }
}
