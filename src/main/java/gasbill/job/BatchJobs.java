package gasbill.job;

import gasbill.store.Store;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.core.task.SyncTaskExecutor;
import org.springframework.transaction.annotation.Isolation;

/** Spring Batch on an open store. It needs no application context, which would add to the start of every run. */
public record BatchJobs(JobRepository repository, JobOperator operator) {
    public static BatchJobs on(Store store) {
        var repositories = new JdbcJobRepositoryFactoryBean();
        repositories.setDataSource(store.database().dataSource());
        repositories.setTransactionManager(store.transactions());
        // The run lock already keeps launches apart.
        repositories.setIsolationLevelForCreateEnum(Isolation.READ_COMMITTED);
        try {
            repositories.afterPropertiesSet();
            JobRepository repository = repositories.getObject();
            var operator = new TaskExecutorJobOperator();
            operator.setJobRepository(repository);
            operator.setJobRegistry(new MapJobRegistry());
            operator.setTaskExecutor(new SyncTaskExecutor());
            operator.afterPropertiesSet();
            return new BatchJobs(repository, operator);
        } catch (Exception e) {
            throw new IllegalStateException("Spring Batch could not be set up", e);
        }
    }
}
