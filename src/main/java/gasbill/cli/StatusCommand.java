package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.home.HomeFolder;
import gasbill.home.ParallelTasks;
import gasbill.home.RunLock;
import gasbill.service.status.MonthStatus;
import gasbill.service.status.StatusJson;
import gasbill.store.Months;
import gasbill.store.Runs;
import gasbill.store.Store;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "status",
        description = "Shows the months, the last run's steps and chunks, the exceptions, and what to do next.",
        footer = "  gasbill status --month 2021-03 --json")
final class StatusCommand extends Subcommand {
    @Option(
            names = "--month",
            paramLabel = "YYYY-MM",
            order = 1,
            description = "Shows only this month. Default: all months, with the latest in detail.")
    @Nullable
    YearMonth month;

    @Option(names = "--json", order = 2, description = "Prints the status as JSON, for scripts.")
    boolean json;

    @Override
    public Integer call() {
        HomeFolder home = where.home();
        List<MonthStatus> months = new ArrayList<>();
        Optional<String> active = RunLock.holder(home);
        try (Store store =
                month != null ? home.requireStore() : home.openToRead().orElse(null)) {
            if (store != null) {
                List<YearMonth> wanted = month != null
                        ? List.of(month)
                        : store.months().all().stream().map(Months.Row::month).toList();
                try (ParallelTasks<MonthStatus> reading = ParallelTasks.onAllCores(months::add)) {
                    wanted.forEach(each -> reading.submit(() -> MonthStatus.of(home, store, each)));
                    reading.finish();
                }
                active = RunLock.holder(home, store);
            }
        }
        if (json) {
            console().raw(month != null ? StatusJson.of(months.get(0)) : StatusJson.of(months, active.orElse(null)));
            return Gasbill.DONE;
        }
        active.ifPresent(holder -> console().heading("A run is active: the lock is held by " + holder + "."));
        if (months.isEmpty()) {
            console().print("Nothing has been billed in " + home + " yet.");
            console().print("Next: " + where.command("run --month YYYY-MM --input DIR"));
        } else {
            printMonths(months);
            months.stream()
                    .filter(status -> status.undelivered() > 0)
                    .forEach(status -> console()
                            .print("In %s, %s waited over five days to be issued or sent, and cannot fall due."
                                    .formatted(
                                            status.month(),
                                            Numbers.count(status.undelivered(), "statement")
                                                    + (status.undelivered() == 1 ? " has" : " have"))));
            printDetail(months.get(months.size() - 1));
        }
        return Gasbill.DONE;
    }

    private void printMonths(List<MonthStatus> months) {
        TextTable table = new TextTable("Month", "State", ">Billed", ">Held", ">Invoiced", "Closed", "Fixed");
        for (MonthStatus status : months) {
            Months.Row state = status.state();
            OffsetDateTime closedAt = state.closedAt();
            table.row(
                    status.month().toString(),
                    state.state().code(),
                    Numbers.grouped(status.counts().billed()),
                    Numbers.grouped(status.held()),
                    status.counts().invoiced().display(),
                    closedAt == null
                            ? ""
                            : closedAt.toInstant() + " by "
                                    + Objects.requireNonNullElse(state.closedBy(), "the next month's run"),
                    String.join(" and ", state.fixed()));
        }
        console().table(table);
    }

    private void printDetail(MonthStatus status) {
        Console console = console();
        Runs.Row run = status.run();
        console.section("Run %s of %s, started %s by %s: %s"
                .formatted(
                        run.id(),
                        status.month(),
                        run.startedAt().toInstant(),
                        run.by(),
                        status.outcome().code()));
        TextTable steps = new TextTable("Step", "Status", ">Chunks done", ">Failed", ">Read", ">Written", ">Seconds");
        status.steps()
                .forEach(step -> steps.row(
                        step.name(),
                        step.status(),
                        Numbers.grouped(step.chunksDone()),
                        Numbers.grouped(step.chunksFailed()),
                        Numbers.grouped(step.read()),
                        Numbers.grouped(step.written()),
                        BigDecimal.valueOf(step.millis() / 100, 1).toPlainString()));
        console.table(steps);
        if (status.state().state() == Months.State.UNFINISHED) {
            console.print("  Billed so far: " + Numbers.count(status.counts().billed(), "account") + ".");
        }
        if (status.failure() != null) {
            console.print("  Cause: " + status.failure());
        }
        MonthSummary summary = new MonthSummary(console, status);
        summary.printCycles();
        summary.printExceptions();
        console.print("");
        console.print("Next: " + where.command(status.next()));
    }
}
