package gasbill.job.step;

import gasbill.job.workfile.PartitionedInput;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.support.TaskExecutorPartitionHandler;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

/** The two steps that are cut by account, and that run alike on local threads and on workers. */
public enum PartitionedStep {
    RATE("rate accounts", "account_month"),
    STATEMENTS("print statements", "statement_file");

    private static final String NUMBER = "partition";

    private static final int STATEMENTS_IN_A_CHUNK = 500;

    private final String title;
    private final String table;

    PartitionedStep(String title, String table) {
        this.title = title;
        this.table = table;
    }

    /** The table in which the step writes a row for each account. */
    String table() {
        return table;
    }

    public String title() {
        return title;
    }

    /** An execution context for each of the run's partitions, by name. */
    static Map<String, ExecutionContext> partitions(MonthRun run) {
        Map<String, ExecutionContext> contexts = new LinkedHashMap<>();
        for (PartitionedInput.Partition partition : run.partitioned().partitions()) {
            contexts.put(
                    Integer.toString(partition.number()), new ExecutionContext(Map.of(NUMBER, partition.number())));
        }
        return contexts;
    }

    /** Runs the partitions on this process's threads. Once one has ended early, no more are begun. */
    public PartitionHandler onThreads(MonthRun run, StepFactory factory) {
        SimpleAsyncTaskExecutor threads = new SimpleAsyncTaskExecutor("partition-");
        threads.setConcurrencyLimit(run.options().threads());
        AtomicBoolean goOn = new AtomicBoolean(true);
        Step unlessEnded = new NamedStep(title, execution -> {
            if (goOn.get()) {
                of(run, factory).execute(execution);
                goOn.compareAndSet(true, execution.getStatus() == BatchStatus.COMPLETED);
            } else {
                execution.setStatus(BatchStatus.STOPPED);
            }
        });
        return new TaskExecutorPartitionHandler(unlessEnded, threads) {
            @Override
            protected Set<StepExecution> doHandle(StepExecution manager, Set<StepExecution> partitions)
                    throws Exception {
                return super.doHandle(manager, inOrder(partitions));
            }
        };
    }

    /** Spring Batch hands them over in no order, and a run that fails should have got equally far each time. */
    public static Set<StepExecution> inOrder(Set<StepExecution> partitions) {
        return partitions.stream()
                .sorted(Comparator.comparingInt(
                        partition -> partition.getExecutionContext().getInt(NUMBER)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The chunk-oriented step, for whichever partition its execution names. */
    public Step of(MonthRun run, StepFactory factory) {
        return factory.late(title, execution -> chunks(execution, run, factory));
    }

    private Step chunks(StepExecution execution, MonthRun run, StepFactory factory) {
        PartitionedInput.Partition partition = run.partitioned()
                .partitions()
                .get(execution.getExecutionContext().getInt(NUMBER));
        if (this == RATE) {
            RatingProcessor rating = new RatingProcessor(run);
            return factory.chunks(
                    title,
                    run.billsInAChunk(),
                    new AccountReader(run, partition),
                    rating::process,
                    chunk -> rating.store(chunk.getItems()));
        }
        StatementFiles files = new StatementFiles(run, partition, factory.monitor()::advanced);
        return factory.chunks(
                title, STATEMENTS_IN_A_CHUNK, files, files::render, chunk -> files.record(chunk.getItems()));
    }
}
