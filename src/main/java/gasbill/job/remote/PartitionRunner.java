package gasbill.job.remote;

import static java.util.Objects.requireNonNull;

import gasbill.billing.reference.ReferenceData;
import gasbill.home.BilledMonths;
import gasbill.home.HomeFolder;
import gasbill.home.ProgressMonitor;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.input.ReferenceFiles;
import gasbill.job.step.DatabaseFailures;
import gasbill.job.step.JobFailure;
import gasbill.job.step.MonthRun;
import gasbill.job.step.PartitionedStep;
import gasbill.job.step.RunTemplates;
import gasbill.job.step.StepFactory;
import gasbill.job.step.StopRequest;
import gasbill.job.workfile.PartitionedInput;
import gasbill.store.AdvisoryLock;
import gasbill.store.Runs;
import gasbill.store.Store;
import gasbill.store.WorkLock;
import java.nio.file.Files;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** The worker's side: takes a request, and runs the same step as a local thread would. Several threads may share it. */
public final class PartitionRunner {
    private final HomeFolder home;
    private final Store store;
    private final JobRepository repository;
    private final ProgressMonitor monitor;
    private final StopRequest stop;
    private final PartitionRequests requests;
    private final WorkLock lock;
    private @Nullable MonthRun latest;

    public PartitionRunner(
            HomeFolder home, Store store, JobRepository repository, ProgressMonitor monitor, StopRequest stop) {
        this.home = home;
        this.store = store;
        this.repository = repository;
        this.monitor = monitor;
        this.stop = stop;
        this.requests = new PartitionRequests(store);
        this.lock = new WorkLock(store.database());
    }

    /**
     * @return whether there was a request
     * @throws Refusal if this worker is unfit for the run, whose request is then left for another
     */
    public boolean takeOne() {
        return Boolean.TRUE.equals(new TransactionTemplate(store.transactions()).execute(receipt -> {
            Optional<PartitionRequests.Request> request = requests.receive();
            if (request.isPresent() && isWanted(request.get()) && !ranToItsEnd(request.get())) {
                receipt.setRollbackOnly();
            }
            return request.isPresent();
        }));
    }

    /** With the lock taken first, either this sees that the manager is gone, or the next manager waits for this. */
    private boolean isWanted(PartitionRequests.Request request) {
        lock.share();
        return AdvisoryLock.holder(store.database()).equals(Optional.of(request.manager()))
                && store.runs().get(request.runId()).outcome() == Runs.Outcome.RUNNING;
    }

    /** Each chunk commits on its own, outside the transaction that holds the request. */
    private boolean ranToItsEnd(PartitionRequests.Request request) {
        TransactionTemplate outside = new TransactionTemplate(store.transactions());
        outside.setPropagationBehavior(TransactionDefinition.PROPAGATION_NOT_SUPPORTED);
        return Boolean.TRUE.equals(outside.execute(none -> run(request) != BatchStatus.STOPPED));
    }

    private BatchStatus run(PartitionRequests.Request request) {
        StepExecution before =
                requireNonNull(repository.getStepExecution(request.partition().getStepExecutionId()));
        if (before.getStatus() == BatchStatus.COMPLETED) {
            // Its worker died between finishing it and letting go of the request.
            return BatchStatus.COMPLETED;
        }
        MonthRun run = runOf(request);
        monitor.began(run.month() + ": " + before.getStepName(), 0);
        StepFactory factory = new StepFactory(repository, store.transactions(), monitor, stop, () -> {
            if (!isWanted(request)) {
                throw new JobFailure("The run that asked for this partition has ended.");
            }
        });
        StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
        handler.setJobRepository(repository);
        handler.setStepLocator(name -> PartitionedStep.valueOf(name).of(run, factory));
        StepExecution after = handler.handle(request.partition());
        if (!after.getStatus().isUnsuccessful()) {
            return after.getStatus();
        }
        RuntimeException fault = DatabaseFailures.of(after.getFailureExceptions());
        monitor.warn(DatabaseFailures.describe(fault));
        // A failure that could not be recorded must go back on the channel, or the manager would wait for ever.
        return requireNonNull(repository.getStepExecution(after.getId())).getStatus() == BatchStatus.FAILED
                ? BatchStatus.FAILED
                : BatchStatus.STOPPED;
    }

    private synchronized MonthRun runOf(PartitionRequests.Request request) {
        if (latest != null && latest.id() == request.runId()) {
            return latest;
        }
        Runs.Row row = store.runs().get(request.runId());
        if (!row.version().equals(Release.version())) {
            throw new Refusal(
                    "This worker is version %s, but run %s is version %s. Start a worker of the run's version."
                            .formatted(Release.version(), row.id(), row.version()));
        }
        PartitionedInput partitioned = new PartitionedInput(home.work().resolve(request.partitioned()));
        if (!Files.isDirectory(partitioned.dir()) && isWanted(request)) {
            throw new Refusal("The files of run %s are not in %s. Give the worker the run's own folder as --home."
                    .formatted(row.id(), home.dir()));
        }
        BilledMonths billedMonths = BilledMonths.of(store, row.month());
        ReferenceData reference = billedMonths.reference(row.month());
        ReferenceFiles files = billedMonths.referenceFiles(row.month());
        RunTemplates templates =
                new RunTemplates(reference, files, row.options().reports());
        templates.requireFit();
        latest = new MonthRun(row.id(), home, billedMonths, reference, files, row.options(), partitioned, templates);
        return latest;
    }
}
