package gasbill.service.run;

import gasbill.home.BilledMonths;
import gasbill.home.HomeFolder;
import gasbill.home.ProgressMonitor;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.job.BatchJobs;
import gasbill.job.load.LoadedInput;
import gasbill.job.remote.RemotePartitionHandler;
import gasbill.job.step.DatabaseFailures;
import gasbill.job.step.InputStep;
import gasbill.job.step.JobFailure;
import gasbill.job.step.MonthEndJob;
import gasbill.job.step.StepFactory;
import gasbill.job.step.StopRequest;
import gasbill.output.statement.LetterheadCheck;
import gasbill.service.status.MonthStatus;
import gasbill.store.MonthMarks;
import gasbill.store.RunOptions;
import gasbill.store.Runs;
import gasbill.store.StepHistory;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;

/** Takes one month from its input to a draft. The caller holds the run lock. */
final class MonthLauncher {
    static final int MOST_CONNECTIONS = 70;

    private static final Logger LOG = LoggerFactory.getLogger(MonthLauncher.class);

    private final HomeFolder home;
    private final Store store;
    private final ProgressMonitor monitor;
    private final StopRequest stop;
    private final YearMonth lastMonth;
    private final Runnable guard;
    private final Function<MonthEndJob, Job> plan;
    private final Consumer<MonthStatus> reported;
    private final Set<String> warned = new HashSet<>();
    private final BatchJobs batch;

    /**
     * @param lastMonth the last that the command is to run
     * @param reported told of each status that goes to run.json
     */
    MonthLauncher(
            HomeFolder home,
            Store store,
            ProgressMonitor monitor,
            StopRequest stop,
            YearMonth lastMonth,
            Runnable guard,
            Function<MonthEndJob, Job> plan,
            Consumer<MonthStatus> reported) {
        this.home = home;
        this.store = store;
        this.monitor = monitor;
        this.stop = stop;
        this.lastMonth = lastMonth;
        this.guard = guard;
        this.plan = plan;
        this.reported = reported;

        this.batch = BatchJobs.on(store);
    }

    MonthStatus run(YearMonth month, RunOptions options, BilledMonths billedMonths, MonthOrder order) {
        var run = new Runs.Row(
                store.runs().nextId(),
                month,
                Release.now(),
                null,
                Release.user(),
                Release.version(),
                options,
                Runs.Outcome.RUNNING,
                null);
        AtomicReference<MonthStatus> started = new AtomicReference<>();
        Consumer<LoadedInput> openMonth = input -> {
            begin(run, input, order);
            MonthStatus status = MonthStatus.asLastAddedUp(home, store, month);
            started.set(status);
            status.writeTo(home);
        };
        try (InputStep input = new InputStep(run.id(), home, billedMonths, month, options, this::warnOnce, openMonth)) {
            startJob(run, input);
            RepriceNotice.of(billedMonths, input.input().reference()).forEach(monitor::warn);
            // The gas cost warnings cover every month so far, so a run of several months gives them once.
            if (!month.isBefore(lastMonth)) {
                billedMonths
                        .gasCostsBefore(
                                month.plusMonths(1), input.input().reference().gasCosts())
                        .warnings()
                        .forEach(monitor::warn);
            }
            MonthWarnings.ofLockbox(
                            store, month, input.input().reference().utility().lockbox())
                    .forEach(monitor::warn);
            guard.run();
            store.inTransaction(() -> {
                store.months().finish(month);
                store.marks().clear(month, MonthMarks.Mark.NEEDS_RUN);
                store.marks().clear(month, MonthMarks.Mark.FILES_BEHIND);
                store.runs().end(run.id(), Release.now(), Runs.Outcome.DONE, null);
            });
            store.database().sync();
        } catch (RuntimeException | Error e) {
            Optional.ofNullable(started.get()).ifPresent(status -> recordFailure(run, status, e));
            throw e;
        }
        return report(month);
    }

    private void begin(Runs.Row run, LoadedInput input, MonthOrder order) {
        YearMonth month = run.month();
        Optional<ClosingByRun> closing =
                order.draftBefore(month).map(draft -> new ClosingByRun(home, store, monitor, draft));
        closing.ifPresent(draft -> draft.requireMayClose(input.reference()));
        MonthWarnings.ofAsOf(store, month, run.options()).forEach(this::warnOnce);
        MonthWarnings.ofDueDays(input.reference()).ifPresent(this::warnOnce);
        if (run.options().statements()) {
            LetterheadCheck.atRun(input.reference().utility()).ifPresent(this::warnOnce);
        }
        guard.run();
        store.openBooks()
                .month()
                .filter(open -> open.plusMonths(1).isBefore(month))
                .ifPresent(this::fixBooks);
        closing.ifPresent(draft -> draft.close(input.reference()));
        // Each backup replaces the one before, so a run of several months makes only the last.
        closing.filter(draft -> !month.isBefore(lastMonth)).ifPresent(draft -> draft.backUp(input.reference()));
        store.inTransaction(() -> {
            store.months()
                    .begin(
                            month,
                            input.reference().billDate(),
                            input.referenceFiles().files());
            store.runs().begin(run, input.digests());
            input.closedFolders().firstSeen().forEach(store.oldRows()::put);
        });
        LOG.info("Run {} of {} by {}, version {}, on {}", run.id(), month, run.by(), run.version(), home);
    }

    private void fixBooks(YearMonth unsigned) {
        store.openBooks().set(unsigned, false);
        MonthStatus.rewrite(home, store, unsigned);
        monitor.began("The books of " + unsigned + " are now fixed, though nobody has signed them.", 0);
    }

    private void startJob(Runs.Row run, InputStep input) {
        JobRepository repository = batch.repository();
        JobOperator operator = batch.operator();
        // This process holds the run lock, so any execution that is still marked as running was killed.
        repository.findRunningJobExecutions(MonthEndJob.NAME).forEach(operator::recover);
        StepFactory factory = new StepFactory(repository, store.transactions(), monitor, stop, guard);
        var job = new MonthEndJob(
                input,
                factory,
                run.options().distributed()
                        ? RemotePartitionHandler.toWorkers(store, factory)
                        : (step, month) -> step.onThreads(month, factory));
        JobExecution execution;
        try {
            execution = operator.start(
                    plan.apply(job),
                    new JobParametersBuilder()
                            .addString("month", run.month().toString())
                            .addLong(StepHistory.RUN_ID, run.id())
                            .addString("attempt", UUID.randomUUID().toString())
                            .toJobParameters());
        } catch (JobExecutionException e) {
            throw new JobFailure("The job could not be started: " + e.getMessage(), e);
        }
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            stop.throwIfRequested();
            List<Throwable> failures = execution.getAllFailureExceptions();
            throw failures.stream()
                    .filter(Refusal.class::isInstance)
                    .map(RuntimeException.class::cast)
                    .findFirst()
                    .orElseGet(() -> DatabaseFailures.of(failures));
        }
    }

    /** The database or the disk may be what failed, so each record is tried on its own. */
    private void recordFailure(Runs.Row run, MonthStatus started, Throwable failure) {
        Runs.Outcome outcome = failure instanceof StopRequest.Stopped ? Runs.Outcome.STOPPED : Runs.Outcome.FAILED;
        MonthStatus status = started.endedAs(outcome, DatabaseFailures.describe(failure));
        try {
            store.runs().end(run.id(), Release.now(), outcome, DatabaseFailures.describe(failure));
            status = MonthStatus.of(home, store, run.month());
        } catch (RuntimeException e) {
            failure.addSuppressed(e);
        }
        reported.accept(status);
        try {
            status.writeTo(home);
        } catch (RuntimeException e) {
            failure.addSuppressed(e);
        }
    }

    private MonthStatus report(YearMonth month) {
        MonthStatus status = MonthStatus.of(home, store, month);
        reported.accept(status);
        status.writeTo(home);
        if (store.openBooks().has(month.minusMonths(1))) {
            MonthStatus.rewrite(home, store, month.minusMonths(1));
        }
        MonthWarnings.of(store, status).forEach(monitor::warn);
        return status;
    }

    private void warnOnce(String message) {
        if (warned.add(message)) {
            monitor.warn(message);
        }
    }
}
