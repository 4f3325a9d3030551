package gasbill.job;

import gasbill.billing.value.Numbers;
import gasbill.home.HomeFolder;
import gasbill.home.ParallelTasks;
import gasbill.home.ProgressMonitor;
import gasbill.job.remote.PartitionRunner;
import gasbill.job.step.DatabaseFailures;
import gasbill.job.step.StopRequest;
import gasbill.store.Database;
import gasbill.store.Pause;
import gasbill.store.Store;
import gasbill.store.connection.DatabaseUrl;
import gasbill.store.schema.Schema;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/** Takes the partitions of distributed runs until it is asked to stop. It waits out a database that is down or still empty. */
public record Worker(HomeFolder home, ProgressMonitor monitor, StopRequest stop) {
    private static final Duration BETWEEN_POLLS = Duration.ofMillis(250);
    private static final Duration BETWEEN_CONNECTS = Duration.ofSeconds(2);

    /** One holds the request, one the chunk, and one serves what the partition reads between chunks. */
    private static final int CONNECTIONS_FOR_A_THREAD = 3;

    /** @param postgres the database that the runs use */
    public void serve(DatabaseUrl postgres, int threads) {
        String lastWarning = "";
        while (!stop.isRequested()) {
            String warning = "Waiting for a run to create or upgrade the database.";
            try (Database database = Database.postgres(postgres, CONNECTIONS_FOR_A_THREAD * threads)) {
                if (Schema.isCurrent(database)) {
                    lastWarning = "";
                    serve(new Store(database), threads);
                    return;
                }
            } catch (RuntimeException e) {
                if (!DatabaseFailures.mayPass(e)) {
                    throw e;
                }
                warning = DatabaseFailures.describe(e) + " Waiting for the database.";
            }
            if (!warning.equals(lastWarning)) {
                monitor.warn(warning);
                lastWarning = warning;
            }
            Pause.of(BETWEEN_CONNECTS);
        }
    }

    private void serve(Store store, int threads) {
        try (ParallelTasks<Boolean> takers = new ParallelTasks<>(threads, threads, ended -> {})) {
            PartitionRunner partitions =
                    new PartitionRunner(home, store, BatchJobs.on(store).repository(), monitor, stop);
            monitor.began("Ready for partitions on " + Numbers.count(threads, "thread") + ".", 0);
            AtomicBoolean goOn = new AtomicBoolean(true);
            for (int thread = 0; thread < threads; thread++) {
                takers.submit(() -> take(partitions, goOn));
            }
            takers.finish();
        }
    }

    /** When one thread fails, the others end after the partition in hand. */
    private boolean take(PartitionRunner partitions, AtomicBoolean goOn) {
        try {
            while (goOn.get() && !stop.isRequested()) {
                if (!partitions.takeOne()) {
                    Pause.of(BETWEEN_POLLS);
                }
            }
            return true;
        } finally {
            goOn.set(false);
        }
    }
}
