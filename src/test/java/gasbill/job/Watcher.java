package gasbill.job;

import gasbill.home.ProgressMonitor;
import gasbill.job.step.PartitionedStep;
import gasbill.job.step.StopRequest;
import gasbill.service.run.MonthEnd;
import gasbill.store.RunOptions;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.time.YearMonth;
import java.util.concurrent.atomic.AtomicBoolean;

/** A monitor that does something on a partition's thread, as the first chunk of accounts is rated. */
final class Watcher implements ProgressMonitor {
    private final AtomicBoolean rating = new AtomicBoolean();
    private final Runnable action;

    private Watcher(Runnable action) {
        this.action = action;
    }

    /** Runs March in this process. */
    static void whileRating(TestHome home, Input input, Runnable action) {
        RunOptions options = new RunOptions(input.dir(), null, null, null, null, 1, true, false, false, false);
        new MonthEnd(home.home(), new Watcher(action), new StopRequest(), status -> {})
                .run(new MonthEnd.Request(YearMonth.of(2021, 3), null, store -> options));
    }

    @Override
    public void began(String step, long total) {
        rating.set(step.equals(PartitionedStep.RATE.title()));
    }

    @Override
    public void advanced(long items) {
        if (rating.getAndSet(false)) {
            action.run();
        }
    }
}
