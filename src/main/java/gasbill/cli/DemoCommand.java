package gasbill.cli;

import static java.util.Objects.requireNonNull;

import gasbill.home.ParallelTasks;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.output.statement.StatementPaths;
import gasbill.service.issue.Issuing;
import gasbill.service.run.MonthEnd;
import gasbill.store.Months;
import gasbill.store.RunOptions;
import gasbill.store.StatementsToIssue;
import gasbill.store.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(name = "demo", description = "Bills the sample utility and says where to look.", footer = "  gasbill demo")
final class DemoCommand extends Subcommand {
    private static final YearMonth FIRST = YearMonth.of(2021, 3);
    private static final YearMonth LAST = YearMonth.of(2021, 5);
    private static final String HOME_ACCOUNT = "1000001";

    @Override
    public Integer call() {
        Path sample = sampleData();
        RunOptions options =
                new RunOptions(sample, null, null, null, null, ParallelTasks.usualThreads(), true, false, false, false);
        YearMonth first = firstOpenMonth(sample);
        int exitCode = Gasbill.DONE;
        if (first.isAfter(LAST)) {
            console().print("The demo's months are billed and closed.");
        } else {
            exitCode = new MonthRunner(console(), where).run(new MonthEnd.Request(first, LAST, store -> {
                requireNoRealMonths(store, sample);
                return options;
            }));
        }
        console().print("");
        Issuing.Result issued =
                Issuing.issue(where.home(), new StatementsToIssue.Selection(LAST, null, false), null, Release.user());
        new BatchSummary(console(), where).print(issued);
        console()
                .section("Open a home's statement: " + where.home().out(LAST).resolve(StatementPaths.of(HOME_ACCOUNT)));
        console()
                .print("See its arithmetic:      "
                        + where.command("explain --month " + LAST + " --account " + HOME_ACCOUNT));
        console().print("Review it in a browser:  " + where.command("review"));
        return exitCode;
    }

    /**
     * A second demo starts after the months that the first one closed, since a run warns of each closed month that it
     * skips.
     */
    private YearMonth firstOpenMonth(Path sample) {
        try (Store store = where.home().openToRead().orElse(null)) {
            if (store == null) {
                return FIRST;
            }
            requireNoRealMonths(store, sample);
            return FIRST.plusMonths(store.months().all().stream()
                    .filter(row -> row.state() == Months.State.CLOSED)
                    .count());
        }
    }

    /** The demo must never rate its sample over somebody's draft. */
    private void requireNoRealMonths(Store store, Path sample) {
        boolean real = store.months().all().stream()
                .flatMap(row -> store.runs().last(row.month()).stream())
                .anyMatch(run -> !run.options().input().endsWith(sample.getFileName()));
        if (real) {
            throw new Refusal(where.home()
                    + " holds months that are not the demo's. Give the demo a home of its own with --home.");
        }
    }

    /** The sample is beside the jar in a distribution, and beside target/ in a checkout. */
    private static Path sampleData() {
        Path code = requireNonNull(Release.location().getParent());
        return Stream.of(code, code.getParent())
                .filter(Objects::nonNull)
                .map(dir -> dir.resolve("sample-data"))
                .filter(Files::isDirectory)
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no sample-data folder beside " + Release.location()
                        + ". Unpack the whole distribution."));
    }
}
