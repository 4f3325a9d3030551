package gasbill.simulation;

import java.time.YearMonth;
import java.util.Optional;

/** The settings that change how money is booked and drawn, and when a final bill is made. */
record Settings(boolean booksByDate, boolean drawOnDueDateAtFirst, long seed) {
    private static final YearMonth MONTH_OF_CHANGE = Office.FIRST_MONTH.plusMonths(2);

    /** Seed 66 has both on, and seeds 100 and 101 each have one off. Neither goes by parity, which picks the database. */
    static Settings of(long seed) {
        return new Settings(seed % 3 != 2, seed % 5 != 0 && seed % 5 != 3, seed);
    }

    /** The office changes its way in the third month, so that a short history has both, and their draws meet. */
    boolean drawOnDueDate(YearMonth month) {
        return drawOnDueDateAtFirst == month.isBefore(MONTH_OF_CHANGE);
    }

    /** It is absent in every third month, so that a short history has move-outs of both kinds. */
    Optional<Integer> finalBillDays(YearMonth month) {
        return (seed + month.getMonthValue()) % 3 == 0 ? Optional.empty() : Optional.of(1 + Math.floorMod(seed, 4));
    }
}
