package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.service.study.BillComparison;
import gasbill.service.study.ComparedAccount;
import gasbill.service.study.ComparisonTotal;
import gasbill.service.study.StudyFile;
import gasbill.store.Store;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description =
                "Compares a month's charges with an older system's bills, and lists the differences, largest first.",
        footer = "  gasbill compare --month 2021-03 old-bills.csv")
@SuppressWarnings("NullAway.Init")
final class CompareCommand extends Subcommand {

    @Mixin
    MonthOption billed;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "The older system's bills. The columns are account_id and either amount or total, which is the month's new charges with tax. Any amount_due and past_due are compared too.")
    Path theirs;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            order = 2,
            description =
                    "The CSV file to write, with a row for each account. Default: HOME/studies/comparison-YYYY-MM.csv")
    @Nullable
    Path out;

    @Override
    public Integer call() {
        Path file = StudyFile.choose(where.home(), out, "comparison-" + billed.month + ".csv", List.of(theirs));
        BillComparison comparison;
        try (Store store = where.home().requireStore()) {
            comparison = BillComparison.write(store, billed.month, theirs, file);
        }
        comparison.warnings().forEach(console()::warn);
        console().heading(billed.month + " compared with " + theirs);
        TextTable totals = new TextTable("", ">Accounts", ">Ours", ">Theirs", ">Difference");
        for (ComparedAccount.Outcome outcome : ComparedAccount.Outcome.values()) {
            addTotal(totals, words(outcome), comparison.total(outcome));
        }
        addTotal(totals, "Total", comparison.total());
        console().table(totals);
        for (ComparedAccount.Outcome outcome : ComparedAccount.Outcome.values()) {
            if (outcome != ComparedAccount.Outcome.SAME) {
                printLargest(words(outcome), comparison.total(outcome));
            }
        }
        console().print("");
        comparison.idHints().forEach(console()::print);
        if (comparison.repeatedRows() > 0) {
            console()
                    .print("The file repeats an account in " + Numbers.count(comparison.repeatedRows(), "row")
                            + ". Each account's amounts were added together.");
        }
        console().print("Every account is in " + file);
        return Gasbill.DONE;
    }

    private static String words(ComparedAccount.Outcome outcome) {
        return switch (outcome) {
            case SAME -> "The same to the cent";
            case DIFFERS -> "Different";
            case HELD_HERE -> "Held here";
            case ONLY_OURS -> "Billed only by us";
            case ONLY_THEIRS -> "Billed only by them";
        };
    }

    private static void addTotal(TextTable table, String name, ComparisonTotal total) {
        table.row(
                name,
                Numbers.grouped(total.accounts()),
                total.ours().display(),
                total.theirs().display(),
                total.difference().display());
    }

    private void printLargest(String heading, ComparisonTotal total) {
        if (total.accounts() == 0) {
            return;
        }
        TextTable table = new TextTable("Account", ">Ours", ">Theirs", ">Difference", "");
        total.largest()
                .forEach(account -> table.row(
                        account.accountId(),
                        account.ours().display(),
                        account.theirs().display(),
                        account.difference().display(),
                        otherDifferences(account)));
        console().section(heading + ", largest first");
        console().table(table);
        console().more("  ", total.accounts() - total.largest().size());
    }

    private static String otherDifferences(ComparedAccount account) {
        return account.others().entrySet().stream()
                .filter(figure -> !figure.getValue().difference().isZero())
                .map(figure -> "%s %s, theirs %s"
                        .formatted(
                                figure.getKey().code().replace('_', ' '),
                                figure.getValue().ours().display(),
                                figure.getValue().theirs().display()))
                .collect(Collectors.joining("; "));
    }
}
