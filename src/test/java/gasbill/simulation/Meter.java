package gasbill.simulation;

import gasbill.simulation.Customer.Read;
import gasbill.simulation.Customer.Usage;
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
 * @param basis the use of the last actual bill, which an estimate follows
 * @param estimates the estimated reads since the actual one, by the month of their bills
 * @param credits for each of those months, the therms up to its read that this bill gave back
 */
record Meter(
        Read billed,
        Read actual,
        Usage basis,
        NavigableMap<YearMonth, Read> estimates,
        NavigableMap<YearMonth, Long> credits) {
    private static final int MOST_ESTIMATES = 4;

    static Meter setAt(Read first) {
        return new Meter(first, first, new Usage(first, first), new TreeMap<>(), new TreeMap<>());
    }

    boolean hasBasis() {
        return !basis.prior().equals(basis.current());
    }

    boolean mayBeEstimated() {
        return estimates.size() < MOST_ESTIMATES;
    }

    /** With no weather and under a year of bills, an estimate follows the daily use of the last actual bill. */
    Meter estimatedTo(LocalDate date, YearMonth month) {
        long days = ChronoUnit.DAYS.between(billed.date(), date);
        long therms =
                Cents.share(basis.current().dial() - basis.prior().dial(), days, days(basis.prior(), basis.current()));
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
            return new Meter(read, read, new Usage(basis.current(), read), new TreeMap<>(), new TreeMap<>());
        }
        NavigableMap<YearMonth, Long> given = new TreeMap<>();
        estimates.forEach((month, estimate) -> given.put(month, estimate.dial() - revised(estimate, read)));
        return new Meter(
                read, read, new Usage(new Read(billed.date(), revised(billed, read)), read), new TreeMap<>(), given);
    }

    /** After a further read on the same bill. */
    Meter thenAt(Read read) {
        return new Meter(read, read, new Usage(basis.prior(), read), estimates, credits);
    }

    /** After a read that waited, and that no bill ends with. */
    Meter passing(Read read) {
        return new Meter(read, read, basis, new TreeMap<>(), new TreeMap<>());
    }

    /** For the days and the gas since an earlier bill, less what a true-up gives back. */
    long chargesSince(Meter before) {
        return Tariff.customerCharge(days(before.billed, billed))
                + Tariff.PER_THERM * (billed.dial() - before.billed.dial());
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
