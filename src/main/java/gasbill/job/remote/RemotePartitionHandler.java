package gasbill.job.remote;

import static java.util.Objects.requireNonNull;

import gasbill.job.step.JobFailure;
import gasbill.job.step.MonthRun;
import gasbill.job.step.PartitionedStep;
import gasbill.job.step.StepFactory;
import gasbill.store.AdvisoryLock;
import gasbill.store.Pause;
import gasbill.store.StepHistory;
import gasbill.store.Store;
import gasbill.store.WorkLock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.support.AbstractPartitionHandler;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.StepExecutionRequest;

/**
 * The manager's side: sends a request for each partition and watches the job repository for the results. Spring Batch's
 * own handler waits in silence, cannot be stopped, and takes a partition that a departing worker handed back as ended.
 */
public final class RemotePartitionHandler extends AbstractPartitionHandler {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);
    private static final int LOOKS_BEFORE_A_WARNING = 10;
    private static final int LOOKS_BETWEEN_WARNINGS = 300;

    private final PartitionedStep step;
    private final MonthRun run;
    private final StepFactory factory;
    private final PartitionRequests requests;
    private long read;
    private long looksWithNoWorker;

    private RemotePartitionHandler(
            PartitionedStep step, MonthRun run, StepFactory factory, PartitionRequests requests) {
        this.step = step;
        this.run = run;
        this.factory = factory;
        this.requests = requests;
    }

    public static BiFunction<PartitionedStep, MonthRun, PartitionHandler> toWorkers(Store store, StepFactory factory) {
        PartitionRequests requests = new PartitionRequests(store);
        requests.withdrawAll();
        return (step, run) -> new RemotePartitionHandler(step, run, factory, requests);
    }

    @Override
    protected Set<StepExecution> doHandle(StepExecution manager, Set<StepExecution> partitions)
            throws JobInterruptedException {
        String me = AdvisoryLock.holder(run.store().database()).orElse("");
        factory.guard().run();
        String partitioned = run.partitioned().dir().getFileName().toString();
        for (StepExecution partition : PartitionedStep.inOrder(partitions)) {
            requests.send(new PartitionRequests.Request(
                    new StepExecutionRequest(step.name(), partition.getId()), run.id(), me, partitioned));
        }
        while (!allAreDone()) {
            factory.checkInterrupted(manager);
            warnIfNobodyWorks();
            Pause.of(BETWEEN_LOOKS);
        }
        return requireNonNull(factory.repository()
                        .getJobExecution(manager.getJobExecution().getId()))
                .getStepExecutions()
                .stream()
                .filter(execution -> execution.getStepName().startsWith(step.title() + ":"))
                .collect(Collectors.toSet());
    }

    private boolean allAreDone() {
        List<StepHistory.Step> partitions = partitions();
        long readNow = partitions.stream().mapToLong(StepHistory.Step::read).sum();
        factory.monitor().advanced(readNow - read);
        read = readNow;
        if (partitions.stream().anyMatch(StepHistory.Step::hasFailed)) {
            // Only once the worker has let go of the request is its cause in words.
            requests.withdrawAll();
            throw new JobFailure("On a worker: "
                    + partitions().stream()
                            .filter(StepHistory.Step::hasFailed)
                            .map(StepHistory.Step::cause)
                            .findFirst()
                            .orElse("a partition failed"));
        }
        return partitions.stream().allMatch(StepHistory.Step::isCompleted);
    }

    private List<StepHistory.Step> partitions() {
        return run.store().steps().partitions(run.id(), step.title());
    }

    private void warnIfNobodyWorks() {
        looksWithNoWorker = new WorkLock(run.store().database()).isHeld() ? 0 : looksWithNoWorker + 1;
        if (looksWithNoWorker % LOOKS_BETWEEN_WARNINGS == LOOKS_BEFORE_A_WARNING) {
            factory.monitor()
                    .warn("Waiting for a worker. Start one with: gasbill worker, and this run's --home and --db.");
        }
    }
}
