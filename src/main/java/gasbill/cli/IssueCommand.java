package gasbill.cli;

import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.input.cell.CellText;
import gasbill.service.issue.Issuing;
import gasbill.store.StatementsToIssue;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "issue",
        description =
                "Puts the statements that have not yet been issued into a numbered batch in the outbox, and freezes their bills.",
        footer = "  gasbill issue --month 2021-03 --cycle 04")
@SuppressWarnings("NullAway.Init")
final class IssueCommand extends Subcommand {
    @Mixin
    MonthOption billed;

    @Option(
            names = "--cycle",
            paramLabel = "CYCLE",
            order = 2,
            description = "Issues only this billing cycle's statements.")
    @Nullable
    String cycle;

    @Option(
            names = "--include-flagged",
            order = 3,
            description = "Also issues statements with a flag that nobody has checked.")
    boolean includeFlagged;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            order = 4,
            description = "The mailing date. Default: today, or the last run's --as-of if that is later.")
    @Nullable
    LocalDate date;

    @Override
    public Integer call() {
        if (cycle != null && cycle.isBlank()) {
            throw new Refusal("--cycle is empty. Name a cycle, or leave the option out to issue them all.");
        }
        var wanted = new StatementsToIssue.Selection(
                billed.month, cycle == null ? null : CellText.label(cycle.strip()), includeFlagged);
        Issuing.Result result = Issuing.issue(where.home(), wanted, date, Release.user());
        new BatchSummary(console(), where).print(result);
        return Gasbill.DONE;
    }
}
