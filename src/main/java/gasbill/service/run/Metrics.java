package gasbill.service.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.home.HomeFolder;
import gasbill.home.ProgressMonitor;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.job.step.DatabaseFailures;
import gasbill.job.step.StopRequest;
import gasbill.service.status.MonthStatus;
import gasbill.store.StepHistory;
import gasbill.store.connection.DatabaseUnfit;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** How one command to bill ended, as a file in the home for Prometheus's text-file collector. */
public final class Metrics {
    private static final String FILE = "gasbill.prom";
    private static final String CYCLES = "cycle.accounts";
    private static final String UNDELIVERED = "statements.undelivered";

    private enum Outcome {
        DONE,
        HELD,
        FAILED,
        STOPPED,
        KILLED,
        REFUSED
    }

    private final HomeFolder home;
    private final ProgressMonitor monitor;
    private final long began = System.nanoTime();
    private final SortedMap<YearMonth, MonthStatus> months = new TreeMap<>();

    Metrics(HomeFolder home, ProgressMonitor monitor) {
        this.home = home;
        this.monitor = monitor;
    }

    /** Issuing and recalling change the cycles' counts, and must leave the last run's own metrics as they are. */
    public static void updateCycles(HomeFolder home, ProgressMonitor monitor, List<MonthStatus> months) {
        PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        months.forEach(status -> cycles(status, registry));
        Path file = home.dir().resolve(FILE);
        try {
            String others = Files.exists(file)
                    ? Files.readString(file).replaceAll("(?m)^.*gasbill_(" + CYCLES + "|" + UNDELIVERED + ").*\n", "")
                    : "";
            MetricsFile.write(file, (others + registry.scrape()).getBytes(UTF_8));
        } catch (IOException | UncheckedIOException e) {
            monitor.warn("The metrics were not written. " + DatabaseFailures.describe(e));
        }
    }

    void note(MonthStatus status) {
        months.put(status.month(), status);
    }

    void writeDone() {
        write(months.values().stream().anyMatch(status -> status.held() > 0) ? Outcome.HELD : Outcome.DONE);
    }

    void writeKilled() {
        write(Outcome.KILLED);
    }

    void writeEndedBy(Throwable failure) {
        write(
                failure instanceof Refusal || failure instanceof DatabaseUnfit
                        ? Outcome.REFUSED
                        : failure instanceof StopRequest.Stopped ? Outcome.STOPPED : Outcome.FAILED);
    }

    /** Metrics that cannot be written must not change how the run ended. */
    private void write(Outcome outcome) {
        PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        for (Outcome each : Outcome.values()) {
            gauge("run.outcome", "1 for how the last run ended", each == outcome ? 1 : 0)
                    .tag("outcome", each.name().toLowerCase(Locale.ROOT))
                    .register(registry);
        }
        gauge(
                        "run.end.timestamp.seconds",
                        "When the last run ended",
                        Release.now().toEpochSecond())
                .register(registry);
        gauge("run.duration.seconds", "How long the last run took", (System.nanoTime() - began) / 1e9)
                .register(registry);
        months.values().forEach(status -> month(status, registry));
        try {
            MetricsFile.write(home.dir().resolve(FILE), registry.scrape().getBytes(UTF_8));
        } catch (UncheckedIOException e) {
            monitor.warn("The metrics were not written. " + DatabaseFailures.describe(e));
        }
    }

    private static void month(MonthStatus status, MeterRegistry registry) {

        List<Gauge.Builder<?>> gauges = new ArrayList<>();
        gauges.add(gauge("accounts.billed", "Accounts billed", status.counts().billed()));
        gauges.add(gauge("accounts.held", "Accounts held as exceptions", status.held()));
        gauges.add(gauge("accounts.waiting", "Accounts waiting for their bill date", status.waiting()));
        gauges.add(gauge(
                "invoiced.dollars",
                "The month's invoices",
                status.counts().invoiced().toDecimal()));
        for (MonthStatus.Exceptions group : status.exceptions()) {
            gauges.add(gauge("exceptions", "Exceptions by code", group.count()).tag("code", group.code()));
        }
        for (StepHistory.Step step : status.steps()) {
            Stream.of(
                            gauge("step.chunks.done", "Chunks committed", step.chunksDone()),
                            gauge("step.chunks.failed", "Chunks rolled back", step.chunksFailed()),
                            gauge("step.items.written", "Items that needed work", step.written()),
                            gauge("step.duration.seconds", "How long the step took", step.millis() / 1e3))
                    .forEach(gauge -> gauges.add(gauge.tag("step", step.name())));
        }
        gauges.forEach(gauge -> gauge.tag("month", status.month().toString()).register(registry));
        cycles(status, registry);
    }

    private static void cycles(MonthStatus status, MeterRegistry registry) {
        gauge(UNDELIVERED, "Statements that have waited over five days to be issued or sent", status.undelivered())
                .tag("month", status.month().toString())
                .register(registry);
        status.cycles()
                .forEach(cycle -> cycle.counts()
                        .forEach((state, count) -> gauge(
                                        CYCLES, "A cycle's accounts that are waiting, billed, held or issued", count)
                                .tags("month", status.month().toString(), "cycle", cycle.cycle(), "state", state)
                                .register(registry)));
    }

    private static Gauge.Builder<Supplier<Number>> gauge(String name, String help, Number value) {
        return Gauge.builder("gasbill." + name, () -> value).description(help);
    }
}
