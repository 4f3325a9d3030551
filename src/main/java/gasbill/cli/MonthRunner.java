package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.job.step.StopRequest;
import gasbill.service.run.MonthEnd;
import gasbill.service.status.MonthStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs the months for {@code run}, {@code rerun} and {@code demo}, prints each one's summary, and picks the exit code.
 */
final class MonthRunner {
    private final Console console;
    private final HomeOptions where;
    private final StopRequest stop = new StopRequest();
    private final List<MonthStatus> finished = new ArrayList<>();

    MonthRunner(Console console, HomeOptions where) {
        this.console = console;
        this.where = where;
    }

    int run(MonthEnd.Request request) {
        HomeFolder home = where.home();
        LogConfigurator.writeTo(home);
        ShutdownHandler.stopDuring(console, stop, () -> monthEnd(home).run(request));
        last().ifPresent(status -> {
            printFigures(status);
            console.print("");
            console.print(changes(status));
            console.print("Files: " + home.out(status.month()));
            console.print("Next:  " + (status.held() > 0 ? "fix the rows in exceptions.csv, then " : "")
                    + where.command(status.next()));
        });
        return exitCode();
    }

    int dryRun(MonthEnd.Request request) {
        ShutdownHandler.stopDuring(console, stop, () -> monthEnd(where.home()).dryRun(request));
        last().ifPresent(this::printFigures);
        console.print("");
        console.print("Dry run: nothing was stored.");
        return exitCode();
    }

    /** A scheduler's alerts must see this refusal as they would see one of the input. */
    void report(Refusal refusal) {
        monthEnd(where.home()).report(refusal);
    }

    private MonthEnd monthEnd(HomeFolder home) {
        return new MonthEnd(home, new ConsoleMonitor(console), stop, status -> {
            finished.add(status);
            MonthSummary summary = new MonthSummary(console, status);
            console.heading(status.month() + ": " + summary.counts());
            summary.printExceptions();
        });
    }

    private void printFigures(MonthStatus status) {
        MonthSummary summary = new MonthSummary(console, status);
        summary.printRevenue();
        summary.printRebills();
        summary.printDecoupling();
        summary.printGasCost();
        if (status.waiting() > 0) {
            summary.printCycles();
        }
    }

    private static String changes(MonthStatus status) {
        return status.billsWritten() + status.statementsWritten() == 0
                ? "Nothing changed: every bill and statement was up to date."
                : "Wrote " + Numbers.count(status.billsWritten(), "bill") + " and "
                        + Numbers.count(status.statementsWritten(), "statement") + ".";
    }

    private Optional<MonthStatus> last() {
        return finished.stream().reduce((earlier, later) -> later);
    }

    private int exitCode() {
        return finished.stream().anyMatch(status -> status.held() > 0) ? Gasbill.HELD : Gasbill.DONE;
    }
}
