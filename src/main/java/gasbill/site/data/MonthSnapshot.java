package gasbill.site.data;

import gasbill.home.HomeFolder;
import gasbill.home.RunLock;
import gasbill.store.Runs;
import gasbill.store.Store;
import java.time.OffsetDateTime;
import java.time.YearMonth;

/**
 * Identifies a month as its last run left it. Whatever is cached for a snapshot is valid until the next run.
 * @param booksRun the last run that could change its figures, which is the next month's while its books are open
 *
 * @param startedAt tells apart two runs that share an id, as they can after a restore
 * @param running whether that run is still changing it
 */
public record MonthSnapshot(YearMonth month, long runId, long booksRun, OffsetDateTime startedAt, boolean running) {

    public static MonthSnapshot of(HomeFolder home, Store store, YearMonth month) {
        Runs.Row run = store.runs().last(month).orElseThrow();
        boolean running = run.outcome() == Runs.Outcome.RUNNING
                && RunLock.holder(home, store).isPresent();
        long booksRun = store.runs()
                .last(month.plusMonths(1))
                .filter(next -> store.openBooks().has(month))
                .map(Runs.Row::id)
                .orElse(run.id());
        return new MonthSnapshot(month, run.id(), booksRun, run.startedAt(), running);
    }
}
