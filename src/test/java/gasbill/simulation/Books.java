package gasbill.simulation;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The model of one account's entries, each in one month's books. */
final class Books {
    private static final int MOST_MONTHS_AHEAD = 2;

    private final boolean byDate;
    private final List<Posting> ofClosedMonths = new ArrayList<>();
    private List<Posting> ofOpenMonth = List.of();

    /** What the open month had put in last month's books when finance signed them. */
    private List<Posting> signed = List.of();

    private boolean lastAreOpen;

    /** @param month the one whose books hold the entry */
    record Posting(YearMonth month, Entry entry) {}

    /** @param lastAreOpen whether last month's books still take entries */
    Books(boolean byDate, boolean lastAreOpen) {
        this.byDate = byDate;
        this.lastAreOpen = lastAreOpen;
    }

    /** Books the open month's entries afresh. One that has left signed books stays in them, and is reversed. */
    void post(YearMonth month, List<Entry> entries) {
        List<Entry> unsigned = new ArrayList<>(entries);
        List<Posting> postings = new ArrayList<>(signed);
        for (Posting fixed : signed) {
            if (!unsigned.remove(fixed.entry())) {
                postings.add(new Posting(month, fixed.entry().reversed()));
            }
        }
        unsigned.forEach(entry -> postings.add(new Posting(booksOf(entry, month), entry)));
        ofOpenMonth = postings;
    }

    /** No event dates a late row far ahead, so the open month can stand for the row's folder. */
    private YearMonth booksOf(Entry entry, YearMonth month) {
        YearMonth dated = YearMonth.from(entry.date());
        // A waiver is booked with its statement, and a final bill may be dated in the month before its own.
        boolean ownWaiver = entry.id().equals(Entry.OWN) && entry.kind() == Entry.Kind.WAIVER;
        if (!byDate || ownWaiver || dated.isAfter(month.plusMonths(MOST_MONTHS_AHEAD))) {
            return month;
        }
        YearMonth firstOpen = lastAreOpen ? month.minusMonths(1) : month;
        return dated.isBefore(firstOpen) ? firstOpen : dated;
    }

    void sign(YearMonth last) {
        signed = ofOpenMonth.stream()
                .filter(posting -> posting.month().equals(last))
                .toList();
        lastAreOpen = false;
    }

    void openNextMonth(boolean leftOpen) {
        ofClosedMonths.addAll(ofOpenMonth);
        ofOpenMonth = List.of();
        signed = List.of();
        lastAreOpen = leftOpen;
    }

    boolean hasReversedSigned() {
        return signed.stream()
                .anyMatch(fixed -> ofOpenMonth.stream()
                        .anyMatch(posting -> posting.month().isAfter(fixed.month())
                                && posting.entry().equals(fixed.entry().reversed())));
    }

    List<Posting> ofOpenMonth() {
        return ofOpenMonth;
    }

    Stream<Posting> postings() {
        return Stream.concat(ofClosedMonths.stream(), ofOpenMonth.stream());
    }

    Stream<Entry> of(YearMonth month) {
        return postings().filter(posting -> posting.month().equals(month)).map(Posting::entry);
    }
}
