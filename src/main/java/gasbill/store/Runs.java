package gasbill.store;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** The audit trail: who ran which month, when, how, and on which files. */
public record Runs(JdbcTemplate jdbc) {

    public enum Outcome {
        RUNNING,
        DONE,
        FAILED,
        /** By a signal, at a chunk's end. */
        STOPPED,
        /** The process ended without a word. */
        KILLED;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Row(
            long id,
            YearMonth month,
            OffsetDateTime startedAt,
            @Nullable OffsetDateTime endedAt,
            String by,
            String version,
            RunOptions options,
            Outcome outcome,
            @Nullable String failure) {}

    /** The caller holds the run lock, so nobody else can take the id. */
    public long nextId() {
        return requireNonNull(jdbc.queryForObject("select coalesce(max(run_id), 0) + 1 from run", Long.class));
    }

    /** The caller holds the run lock, so any run still marked as running is dead. */
    public void markKilled() {
        jdbc.update("update run set outcome = 'killed' where outcome = 'running'");
    }

    /** The caller holds the run lock. */
    public void begin(Row run, Map<String, String> sha256ByFile) {
        markKilled();
        RunOptions options = run.options();
        jdbc.update(
                Sql.insert(
                        "run",
                        "run_id, billing_month, started_at, run_by, version, input_dir, tariffs_dir, reports_dir, bill_date, as_of, threads, statements, print_bundles, distributed, outcome, bills_written"),
                run.id(),
                run.month().toString(),
                run.startedAt(),
                run.by(),
                run.version(),
                options.input().toString(),
                Objects.toString(options.tariffs(), null),
                Objects.toString(options.reports(), null),
                options.billDate(),
                options.asOf(),
                options.threads(),
                options.statements(),
                options.printBundles(),
                options.distributed(),
                run.outcome().code(),
                0);
        sha256ByFile.forEach(
                (name, sha256) -> jdbc.update(Sql.insert("run_input", "run_id, name, sha256"), run.id(), name, sha256));
    }

    /** How many accounts the run has added, changed or withdrawn. */
    public long billsWritten(long id) {
        return requireNonNull(jdbc.queryForObject("select bills_written from run where run_id = ?", Long.class, id));
    }

    public void end(long id, OffsetDateTime at, Outcome outcome, @Nullable String failure) {
        jdbc.update(
                "update run set ended_at = ?, outcome = ?, failure = ? where run_id = ?",
                at,
                outcome.code(),
                failure,
                id);
    }

    /** Newest first. */
    public List<Row> of(YearMonth month) {
        return jdbc.query(
                "select * from run where billing_month = ? order by run_id desc", Runs::row, month.toString());
    }

    public Optional<Row> last(YearMonth month) {
        return of(month).stream().findFirst();
    }

    /** The options of the month's last run. The month must have had one. */
    public RunOptions lastOptions(YearMonth month) {
        return last(month).orElseThrow().options();
    }

    public Row get(long id) {
        return requireNonNull(jdbc.queryForObject("select * from run where run_id = ?", Runs::row, id));
    }

    /** Each input file's SHA-256, by name. */
    public SortedMap<String, String> inputs(long id) {
        return jdbc.query(
                "select name, sha256 from run_input where run_id = ?",
                Sql.byFirstColumn((row, n) -> row.getString(2)),
                id);
    }

    private static Row row(ResultSet row, int n) throws SQLException {
        return new Row(
                row.getLong("run_id"),
                YearMonth.parse(row.getString("billing_month")),
                row.getObject("started_at", OffsetDateTime.class),
                row.getObject("ended_at", OffsetDateTime.class),
                row.getString("run_by"),
                row.getString("version"),
                new RunOptions(
                        Path.of(row.getString("input_dir")),
                        path(row.getString("tariffs_dir")),
                        path(row.getString("reports_dir")),
                        row.getObject("bill_date", LocalDate.class),
                        row.getObject("as_of", LocalDate.class),
                        row.getInt("threads"),
                        row.getBoolean("statements"),
                        row.getBoolean("print_bundles"),
                        row.getBoolean("distributed"),
                        false),
                Outcome.valueOf(row.getString("outcome").toUpperCase(Locale.ROOT)),
                row.getString("failure"));
    }

    private static @Nullable Path path(@Nullable String text) {
        return text == null ? null : Path.of(text);
    }
}
