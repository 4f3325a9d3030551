package gasbill.job.step;

import gasbill.home.ProgressMonitor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.apache.commons.io.function.IORunnable;
import org.slf4j.LoggerFactory;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.listener.ChunkListener;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.AbstractStep;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemReader;
import org.springframework.batch.infrastructure.item.ItemWriter;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.transaction.PlatformTransactionManager;

/**
 * Builds steps that all roll back by the chunk, report progress, and stop between chunks.
 *
 * @param guard called before each chunk and again inside its transaction, and throws if this process may no longer write
 */
public record StepFactory(
        JobRepository repository,
        PlatformTransactionManager transactions,
        ProgressMonitor monitor,
        StopRequest stop,
        Runnable guard) {

    <I, O> Step chunks(
            String name, int size, ItemReader<I> reader, ItemProcessor<I, O> processor, ItemWriter<O> writer) {
        AtomicLong read = new AtomicLong();
        return new StepBuilder(name, repository)
                .<I, O>chunk(size)
                .transactionManager(transactions)
                .reader(reader)
                .processor(item -> {
                    read.incrementAndGet();
                    return processor.process(item);
                })
                .writer(chunk -> {
                    guard.run();
                    writer.write(chunk);
                })
                .interruptionPolicy(this::checkInterrupted)
                .listener(new ChunkListener<I, O>() {
                    @Override
                    public void afterChunk(Chunk<O> chunk) {
                        monitor.advanced(read.getAndSet(0));
                    }
                })
                .build();
    }

    /** For long work that writes little, and so should not keep a transaction open. It returns how many items it read. */
    Step withoutTransaction(String name, LongSupplier work) {
        AbstractStep step = new AbstractStep(repository) {
            @Override
            protected void doExecute(StepExecution execution) throws JobInterruptedException {
                checkInterrupted(execution);
                execution.setReadCount(work.getAsLong());
            }
        };
        step.setName(name);
        return late(name, execution -> step);
    }

    Step task(String name, IORunnable task) {
        return late(
                name,
                execution -> new StepBuilder(name, repository)
                        .tasklet(
                                (contribution, context) -> {
                                    checkInterrupted(contribution.getStepExecution());
                                    task.run();
                                    return RepeatStatus.FINISHED;
                                },
                                transactions)
                        .build());
    }

    /**
     * A step built only when it is about to run, so that each execution has a reader of its own and sees the steps before
     * it. Whatever goes wrong in it is recorded with its cause in words.
     */
    public Step late(String name, Function<StepExecution, Step> builder) {
        return new NamedStep(name, execution -> {
            try {
                builder.apply(execution).execute(execution);
            } catch (RuntimeException | Error e) {
                execution.addFailureException(e);
                execution.setStatus(BatchStatus.FAILED);
            }
            if (execution.getStatus().isUnsuccessful()) {
                recordCause(execution);
            }
        });
    }

    /** In place of the start of a stack trace, which seldom reaches the cause. */
    private void recordCause(StepExecution execution) {
        RuntimeException fault = DatabaseFailures.of(execution.getFailureExceptions());
        execution.setExitStatus(ExitStatus.FAILED.addExitDescription(DatabaseFailures.describe(fault)));
        try {
            repository.update(execution);
        } catch (RuntimeException databaseFailedToo) {
            LoggerFactory.getLogger(StepFactory.class)
                    .warn("The step's failure could not be recorded", databaseFailedToo);
        }
    }

    public void checkInterrupted(StepExecution execution) throws JobInterruptedException {
        if (stop.isRequested()) {
            execution.setTerminateOnly();
            throw new JobInterruptedException("Stopped on request");
        }
        guard.run();
    }
}
