package gasbill.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.springframework.jdbc.core.JdbcTemplate;

/** Reads a run's steps from Spring Batch's tables, without the seconds that starting Spring Batch takes. */
public record StepHistory(JdbcTemplate jdbc) {
    /** The job parameter that ties a job execution to its run. */
    public static final String RUN_ID = "run";

    /**
     * A step with its partitions added up.
     *
     * @param written how many of the items read needed work
     * @param cause why it failed, or empty
     */
    public record Step(
            String name,
            String status,
            long chunksDone,
            long chunksFailed,
            long read,
            long written,
            long millis,
            String cause) {

        private Step plus(Step partition) {
            return new Step(
                    name,
                    status,
                    chunksDone + partition.chunksDone,
                    chunksFailed + partition.chunksFailed,
                    read + partition.read,
                    written + partition.written,
                    millis,
                    partition.cause.isEmpty() ? cause : partition.cause);
        }

        public boolean isCompleted() {
            return status.equals("completed");
        }

        public boolean hasFailed() {
            return status.equals("failed");
        }

        /** A step that was cut short could not say so itself. */
        public Step inRunThatIs(Runs.Outcome outcome) {
            return isCompleted() || outcome == Runs.Outcome.RUNNING
                    ? this
                    : new Step(
                            name,
                            outcome.code(),
                            chunksDone,
                            chunksFailed,
                            read,
                            written,
                            millis,
                            outcome == Runs.Outcome.FAILED ? cause : "");
        }

        private Step withoutCounts() {
            return new Step(name, status, 0, 0, 0, 0, millis, cause);
        }
    }

    /** In the order that they ran. A partition is named for its step, a colon and its number. */
    public List<Step> of(long runId) {
        Map<String, Step> steps = new LinkedHashMap<>();
        Set<String> partitioned = new HashSet<>();
        for (Step execution : executions(runId)) {
            String name = execution.name().split(":", 2)[0];
            // A manager takes over its partitions' counts only at its end, so they are added up here instead.
            steps.merge(
                    name,
                    execution,
                    (step, partition) -> (partitioned.add(name) ? step.withoutCounts() : step).plus(partition));
        }
        return List.copyOf(steps.values());
    }

    public List<Step> partitions(long runId, String step) {
        return executions(runId).stream()
                .filter(execution -> execution.name().startsWith(step + ":"))
                .toList();
    }

    /** A refused attempt has the id that the next run then takes, so only the latest job execution is the run's. */
    private List<Step> executions(long runId) {
        return jdbc.query("""
                select * from batch_step_execution where job_execution_id = (
                    select max(job_execution_id) from batch_job_execution_params where parameter_name = ? and parameter_value = ?)
                order by step_execution_id
                """, StepHistory::step, RUN_ID, Long.toString(runId));
    }

    private static Step step(ResultSet row, int n) throws SQLException {
        LocalDateTime start = row.getObject("start_time", LocalDateTime.class);
        LocalDateTime end = row.getObject("end_time", LocalDateTime.class);
        String status = row.getString("status").toLowerCase(Locale.ROOT);
        String message = status.equals("failed") ? Objects.toString(row.getString("exit_message"), "") : "";
        return new Step(
                row.getString("step_name"),
                status,
                row.getLong("commit_count"),
                row.getLong("rollback_count"),
                row.getLong("read_count"),
                row.getLong("write_count"),
                start == null || end == null ? 0 : Duration.between(start, end).toMillis(),
                message.lines().findFirst().orElse(""));
    }
}
