package gasbill.service.run;

import gasbill.billing.Bill;
import gasbill.billing.decoupling.Accrual;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.input.InputReport;
import gasbill.job.BatchConfiguration;
import gasbill.job.load.Baselines;
import gasbill.job.load.InputLoader;
import gasbill.job.load.LoadedInput;
import gasbill.job.load.PostedPayments;
import gasbill.job.remote.RemotePartitionHandler;
import gasbill.job.step.DatabaseFailures;
import gasbill.job.step.JobFailure;
import gasbill.job.step.MonthEndJob;
import gasbill.job.step.MonthRun;
import gasbill.job.step.PartitionedStep;
import gasbill.job.step.ProgressMonitor;
import gasbill.job.step.RunTemplates;
import gasbill.job.step.StepFactory;
import gasbill.job.step.StopRequest;
import gasbill.service.status.MonthStatus;
import gasbill.store.RunOptions;
import gasbill.store.Runs;
import gasbill.store.StepHistory;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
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
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.context.ConfigurableApplicationContext;

/** Takes one month from its input to a draft. The caller holds the run lock. */
final class MonthLauncher implements AutoCloseable {
    static final int MOST_CONNECTIONS = 70;

    private static final Logger LOG = LoggerFactory.getLogger(MonthLauncher.class);

    private final HomeFolder home;
    private final Store store;
    private final ProgressMonitor monitor;
    private final StopRequest stop;
    private final Runnable guard;
    private final Function<MonthEndJob, Job> plan;
    private final Consumer<MonthStatus> reported;
    private final Set<String> warned = new HashSet<>();
    private final CompletableFuture<ConfigurableApplicationContext> batch;

    /** @param reported told of each status that goes to run.json */
    MonthLauncher(
            HomeFolder home,
            Store store,
            ProgressMonitor monitor,
            StopRequest stop,
            Runnable guard,
            Function<MonthEndJob, Job> plan,
            Consumer<MonthStatus> reported) {
        this.home = home;
        this.store = store;
        this.monitor = monitor;
        this.stop = stop;
        this.guard = guard;
        this.plan = plan;
        this.reported = reported;
        // Spring starts while the input is being read.
        this.batch = CompletableFuture.supplyAsync(
                () -> BatchConfiguration.start(store), task -> new Thread(task, "spring-start").start());
    }

    MonthStatus run(YearMonth month, RunOptions options, BilledMonths billedMonths, MonthOrder order) {
        LoadedInput input = check(month, options, billedMonths);
        try {
            RunTemplates printing = new RunTemplates(input.reference(), input.referenceFiles(), options.reports());
            printing.requireFit();
            order.draftBefore(month).ifPresent(draft -> requireMayPass(draft, input.reference()));
            if (options.statements() && input.reference().utility().letterhead() == null) {
                warnOnce(
                        "There is no utility.yaml with the utility's name and address, so statements carry a placeholder.");
            }
            long id = begin(input, options, order);
            execute(
                    new MonthRun(
                            id,
                            home,
                            billedMonths,
                            input.reference(),
                            input.referenceFiles(),
                            options,
                            input.partitioned(),
                            printing),
                    input);
            return report(month);
        } finally {
            Folders.delete(input.partitioned().dir());
        }
    }

    private LoadedInput check(YearMonth month, RunOptions options, BilledMonths billedMonths) {
        InputReport report = new InputReport();
        monitor.began("check " + month, 0);
        LoadedInput input;
        try {
            input = new InputLoader(
                            month,
                            options,
                            home.work(),
                            PostedPayments.before(month, billedMonths),
                            stop::throwIfRequested)
                    .read(report);
        } finally {
            monitor.ended();
        }
        YearMonth before = month.minusMonths(1);
        List<String> withBalance = billedMonths.store(before).accruals().of(before).stream()
                .filter(entry -> !entry.closing().isZero())
                .map(Accrual::group)
                .toList();
        Baselines.require(withBalance, input.reference(), report);
        report.warnings().forEach(warning -> warnOnce(warning.toString()));
        if (report.refused()) {
            Folders.delete(input.partitioned().dir());
        }
        Refusal.ifRefused(report, month + " was not run, and nothing was changed. Fix these and run the same command:");
        return input;
    }

    private void requireMayPass(YearMonth draft, ReferenceData reference) {
        if (reference.utility().settings().waitForClose()) {
            throw new Refusal("%s waits until finance has closed %s, as utility.yaml asks: close --month %s"
                    .formatted(reference.month(), draft, draft));
        }
        long held = store.totals().of(draft).accounts(Bill.Status.HELD);
        if (held > 0) {
            monitor.warn(
                    "%s closes with %s STILL HELD and unbilled. Their balances and payments are carried. Bill them in corrections.csv."
                            .formatted(draft, Numbers.count(held, "account")));
        }
    }

    private long begin(LoadedInput input, RunOptions options, MonthOrder order) {
        YearMonth month = input.reference().month();
        AtomicLong id = new AtomicLong();
        guard.run();
        store.inTransaction(() -> {
            order.draftBefore(month).ifPresent(draft -> store.months().close(draft, null, Release.now()));
            store.months()
                    .begin(
                            month,
                            input.reference().billDate(),
                            input.referenceFiles().files());
            id.set(store.runs()
                    .begin(month, Release.now(), Release.user(), Release.version(), options, input.digests()));
        });
        LOG.info("Run {} of {} by {}, version {}, on {}", id, month, Release.user(), Release.version(), home);
        return id.get();
    }

    private void execute(MonthRun run, LoadedInput input) {
        MonthStatus started = MonthStatus.of(home, store, run.month());
        try {
            started.writeTo(home);
            startJob(run, input);
            guard.run();
            store.inTransaction(() -> {
                store.months().finish(run.month());
                store.runs().end(run.id(), Release.now(), Runs.Outcome.DONE, null);
            });
            store.database().sync();
        } catch (RuntimeException | Error e) {
            recordFailure(run, started, e);
            throw e;
        }
    }

    private void startJob(MonthRun run, LoadedInput input) {
        JobRepository repository = batch.join().getBean(JobRepository.class);
        JobOperator operator = batch.join().getBean(JobOperator.class);
        // Holding the lock proves that these are dead.
        repository.findRunningJobExecutions(MonthEndJob.NAME).forEach(operator::recover);
        StepFactory factory = new StepFactory(repository, store.transactions(), monitor, stop, guard);
        Function<PartitionedStep, PartitionHandler> partitions = run.options().distributed()
                ? RemotePartitionHandler.toWorkers(run, factory)
                : step -> step.onThreads(run, factory);
        JobExecution execution;
        try {
            execution = operator.start(
                    plan.apply(new MonthEndJob(run, input, factory, partitions)),
                    new JobParametersBuilder()
                            .addString("month", run.month().toString())
                            .addLong(StepHistory.RUN_ID, run.id())
                            .toJobParameters());
        } catch (JobExecutionException e) {
            throw new JobFailure("The job could not be started: " + e.getMessage(), e);
        }
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            stop.throwIfRequested();
            throw DatabaseFailures.of(execution.getAllFailureExceptions());
        }
    }

    /** The database or the disk may be what failed, so each record is tried on its own. */
    private void recordFailure(MonthRun run, MonthStatus started, Throwable failure) {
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
        return status;
    }

    private void warnOnce(String message) {
        if (warned.add(message)) {
            monitor.warn(message);
        }
    }

    @Override
    public void close() {
        batch.thenAccept(ConfigurableApplicationContext::close)
                .exceptionally(neverStarted -> null)
                .join();
    }
}
