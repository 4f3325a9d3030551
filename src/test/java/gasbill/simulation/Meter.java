package gasbill.simulation;

import gasbill.simulation.Customer.Read;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/**
 * The model of a meter after a bill. One unit on its dials is one therm.
 *
 * @param billed the read that has been billed up to, which may be an estimate
 * @param basis the read from which the use up to {@code actual} is the basis of an estimate
 * @param credited the therms of earlier estimates that this bill gave back
 */
record Meter(Read billed, Read actual, Read basis, int estimatesInARow, long credited) {
    private static final int MOST_ESTIMATES = 4;

    static Meter setAt(Read first) {
        return new Meter(first, first, first, 0, 0);
    }

    boolean canBeEstimated() {
        return !basis.equals(actual) && estimatesInARow < MOST_ESTIMATES;
    }

    /** With no weather and under a year of bills, an estimate follows the daily use of the last actual bill. */
    Meter estimatedTo(LocalDate date) {
        long days = ChronoUnit.DAYS.between(billed.date(), date);
        long therms = Cents.share(actual.dial() - basis.dial(), days, days(basis, actual));
        return new Meter(new Read(date, billed.dial() + therms), actual, basis, estimatesInARow + 1, 0);
    }

    /** A read below the estimate spreads the real use over the periods by days. */
    Meter readAt(Read read) {
        if (read.dial() >= billed.dial()) {
            return new Meter(read, read, actual, 0, 0);
        }
        long revised =
                actual.dial() + Cents.share(read.dial() - actual.dial(), days(actual, billed), days(actual, read));
        return new Meter(read, read, new Read(billed.date(), revised), 0, billed.dial() - revised);
    }

    static long days(Read from, Read to) {
        return ChronoUnit.DAYS.between(from.date(), to.date());
    }
}
