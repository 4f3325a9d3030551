package gasbill.review.data;

import gasbill.job.home.Home;
import gasbill.job.home.RunLock;
import gasbill.store.Runs;
import gasbill.store.Store;
import java.time.OffsetDateTime;
import java.time.YearMonth;

/**
 * A month as one run left it. What is worked out from an edition holds until the next.
 *
 * @param startedAt tells apart two runs that share an id, as they can after a restore
 * @param running whether that run is still changing it
 */
public record Edition(YearMonth month, long runId, OffsetDateTime startedAt, boolean running) {

    public static Edition of(Home home, Store store, YearMonth month) {
        Runs.Row run = store.runs().last(month).orElseThrow();
        boolean running = run.outcome() == Runs.Outcome.RUNNING
                && RunLock.holder(home, store).isPresent();
        return new Edition(month, run.id(), run.startedAt(), running);
    }
}
