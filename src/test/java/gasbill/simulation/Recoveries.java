package gasbill.simulation;

import gasbill.simulation.Entry.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The write-offs that one month reverses, so that an account whose service has ended is not left in credit.
 *
 * @param writtenOff what stands written off afterwards
 */
record Recoveries(List<Entry> made, long writtenOff) {
    /** @param opening the balance before the entries, with the month's charges in it */
    static Recoveries among(List<Entry> entries, long opening, long writtenOffBefore, Predicate<Entry> afterService) {
        List<Entry> made = new ArrayList<>();
        long balance = opening;
        long writtenOff = writtenOffBefore;
        for (Entry entry : entries.stream().sorted(Entry.IN_TURN).toList()) {
            balance += entry.amount();
            long recovered = Math.min(writtenOff, -balance);
            if (entry.kind() == Kind.WRITE_OFF) {
                writtenOff -= entry.amount();
            } else if (entry.amount() < 0 && recovered > 0 && afterService.test(entry)) {
                made.add(new Entry(Entry.OWN, Kind.WRITE_OFF, entry.date(), recovered));
                balance += recovered;
                writtenOff -= recovered;
            }
        }
        return new Recoveries(made, writtenOff);
    }
}
