package gasbill.job.remote;

import static java.util.Objects.requireNonNull;

import gasbill.billing.reference.Reference;
import gasbill.input.ReferenceFiles;
import gasbill.job.home.Books;
import gasbill.job.home.Home;
import gasbill.job.home.Refusal;
import gasbill.job.home.Release;
import gasbill.job.spool.Spool;
import gasbill.job.step.Faults;
import gasbill.job.step.JobFault;
import gasbill.job.step.Monitor;
import gasbill.job.step.MonthRun;
import gasbill.job.step.PartitionedStep;
import gasbill.job.step.Printing;
import gasbill.job.step.StepKit;
import gasbill.job.step.Stop;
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
public final class Partitions {
    private final Home home;
    private final Store store;
    private final JobRepository repository;
    private final Monitor monitor;
    private final Stop stop;
    private final Requests requests;
    private final WorkLock lock;
    private @Nullable MonthRun latest;

    public Partitions(Home home, Store store, JobRepository repository, Monitor monitor, Stop stop) {
        this.home = home;
        this.store = store;
        this.repository = repository;
        this.monitor = monitor;
        this.stop = stop;
        this.requests = new Requests(store);
        this.lock = new WorkLock(store.database());
    }

    /**
     * @return whether there was a request
     * @throws Refusal if this worker is unfit for the run, whose request is then left for another
     */
    public boolean takeOne() {
        return Boolean.TRUE.equals(new TransactionTemplate(store.transactions()).execute(receipt -> {
            Optional<Requests.Request> request = requests.receive();
            if (request.isPresent() && isWanted(request.get()) && !ranToItsEnd(request.get())) {
                receipt.setRollbackOnly();
            }
            return request.isPresent();
        }));
    }

    /** With the lock taken first, either this sees that the manager is gone, or the next manager waits for this. */
    private boolean isWanted(Requests.Request request) {
        lock.share();
        return AdvisoryLock.holder(store.database()).equals(Optional.of(request.manager()))
                && store.runs().get(request.runId()).outcome() == Runs.Outcome.RUNNING;
    }

    /** Each chunk commits on its own, outside the transaction that holds the request. */
    private boolean ranToItsEnd(Requests.Request request) {
        TransactionTemplate outside = new TransactionTemplate(store.transactions());
        outside.setPropagationBehavior(TransactionDefinition.PROPAGATION_NOT_SUPPORTED);
        return Boolean.TRUE.equals(outside.execute(none -> run(request) != BatchStatus.STOPPED));
    }

    private BatchStatus run(Requests.Request request) {
        StepExecution before =
                requireNonNull(repository.getStepExecution(request.partition().getStepExecutionId()));
        if (before.getStatus() == BatchStatus.COMPLETED) {
            // Its worker died between finishing it and letting go of the request.
            return BatchStatus.COMPLETED;
        }
        MonthRun run = runOf(request);
        monitor.began(run.month() + ": " + before.getStepName(), 0);
        StepKit kit = new StepKit(repository, store.transactions(), monitor, stop, () -> {
            if (!isWanted(request)) {
                throw new JobFault("The run that asked for this partition has ended.");
            }
        });
        StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
        handler.setJobRepository(repository);
        handler.setStepLocator(name -> PartitionedStep.valueOf(name).of(run, kit));
        StepExecution after = handler.handle(request.partition());
        if (!after.getStatus().isUnsuccessful()) {
            return after.getStatus();
        }
        RuntimeException fault = Faults.of(after.getFailureExceptions());
        monitor.warn(Faults.describe(fault));
        // A failure that could not be recorded must go back on the channel, or the manager would wait for ever.
        return requireNonNull(repository.getStepExecution(after.getId())).getStatus() == BatchStatus.FAILED
                ? BatchStatus.FAILED
                : BatchStatus.STOPPED;
    }

    private synchronized MonthRun runOf(Requests.Request request) {
        if (latest != null && latest.id() == request.runId()) {
            return latest;
        }
        Runs.Row row = store.runs().get(request.runId());
        if (!row.version().equals(Release.version())) {
            throw new Refusal(
                    "This worker is version %s, but run %s is version %s. Start a worker of the run's version."
                            .formatted(Release.version(), row.id(), row.version()));
        }
        Spool spool = new Spool(home.work().resolve(request.spool()));
        if (!Files.isDirectory(spool.dir()) && isWanted(request)) {
            throw new Refusal("The files of run %s are not in %s. Give the worker the run's own folder as --home."
                    .formatted(row.id(), home.dir()));
        }
        Books books = Books.of(store, row.month());
        Reference reference = books.reference(row.month());
        ReferenceFiles files = books.referenceFiles(row.month());
        Printing printing = new Printing(reference, files, row.options().reports());
        printing.requireFit();
        latest = new MonthRun(row.id(), home, books, reference, files, row.options(), spool, printing);
        return latest;
    }
}
