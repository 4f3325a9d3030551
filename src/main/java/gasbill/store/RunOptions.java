package gasbill.store;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * How a month is run, kept so that {@code rerun} can do the same again.
 *
 * @param billDate null for the first day of the next month
 * @param asOf the last bill date that has come, or null for all
 * @param allowRemovals whether the run goes on though many entries or accounts have left the input; it is never stored
 */
public record RunOptions(
        Path input,
        @Nullable Path tariffs,
        @Nullable Path reports,
        @Nullable LocalDate billDate,
        @Nullable LocalDate asOf,
        int threads,
        boolean statements,
        boolean printBundles,
        boolean distributed,
        boolean allowRemovals) {

    public LocalDate billDateOf(YearMonth month) {
        return billDate != null ? billDate : month.plusMonths(1).atDay(1);
    }

    /** Whether a day is over a week after today, and so more likely mistyped than meant. */
    public static boolean isFarAhead(LocalDate day, LocalDate today) {
        return day.isAfter(today.plusWeeks(1));
    }

    public LocalDate lastBillDate() {
        return asOf != null ? asOf : LocalDate.MAX;
    }

    public RunOptions withBillDate(@Nullable LocalDate date) {
        return new RunOptions(
                input, tariffs, reports, date, asOf, threads, statements, printBundles, distributed, allowRemovals);
    }

    /** For a rerun, which may differ from the last run in these two. */
    public RunOptions repeated(int count, boolean allowingRemovals) {
        return new RunOptions(
                input,
                tariffs,
                reports,
                billDate,
                asOf,
                count,
                statements,
                printBundles,
                distributed,
                allowingRemovals);
    }

    /** For a dry run, which prints nothing and needs no workers. */
    public RunOptions ratingOnly() {
        return new RunOptions(input, tariffs, reports, billDate, asOf, threads, false, false, false, allowRemovals);
    }
}
