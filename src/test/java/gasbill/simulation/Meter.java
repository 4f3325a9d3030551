package gasbill.simulation;

import gasbill.simulation.Customer.Read;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The model of a meter after a bill. One unit on its dials is one therm.
 *
 * @param billed the read that has been billed up to, which may be an estimate
 * @param basis the read from which the use up to {@code actual} is the basis of an estimate
 * @param estimates the estimated reads since the actual one, by the month of their bills
 * @param credits for each of those months, the therms up to its read that this bill gave back
 */
record Meter(
        Read billed,
        Read actual,
        Read basis,
        NavigableMap<YearMonth, Read> estimates,
        NavigableMap<YearMonth, Long> credits) {
    private static final int MOST_ESTIMATES = 4;

    static Meter setAt(Read first) {
        return new Meter(first, first, first, new TreeMap<>(), new TreeMap<>());
    }

    boolean canBeEstimated() {
        return !basis.equals(actual) && estimates.size() < MOST_ESTIMATES;
    }

    /** With no weather and under a year of bills, an estimate follows the daily use of the last actual bill. */
    Meter estimatedTo(LocalDate date, YearMonth month) {
        long days = ChronoUnit.DAYS.between(billed.date(), date);
        long therms = Cents.share(actual.dial() - basis.dial(), days, days(basis, actual));
        Read read = new Read(date, billed.dial() + therms);
        NavigableMap<YearMonth, Read> all = new TreeMap<>(estimates);
        all.put(month, read);
        return new Meter(read, actual, basis, all, new TreeMap<>());
    }

    /** After a bill that has no gas. */
    Meter unread() {
        return new Meter(billed, actual, basis, estimates, new TreeMap<>());
    }

    /** A read below the estimate spreads the real use over the periods by days. */
    Meter readAt(Read read) {
        if (read.dial() >= billed.dial()) {
            return new Meter(read, read, actual, new TreeMap<>(), new TreeMap<>());
        }
        NavigableMap<YearMonth, Long> given = new TreeMap<>();
        estimates.forEach((month, estimate) -> given.put(month, estimate.dial() - revised(estimate, read)));
        return new Meter(read, read, new Read(billed.date(), revised(billed, read)), new TreeMap<>(), given);
    }

    private long revised(Read estimate, Read read) {
        return actual.dial() + Cents.share(read.dial() - actual.dial(), days(actual, estimate), days(actual, read));
    }

    long credited() {
        return credits.isEmpty() ? 0 : credits.lastEntry().getValue();
    }

    long creditedThrough(YearMonth month) {
        Map.Entry<YearMonth, Long> credit = credits.floorEntry(month);
        return credit == null ? 0 : credit.getValue();
    }

    static long days(Read from, Read to) {
        return ChronoUnit.DAYS.between(from.date(), to.date());
    }
}
