package gasbill.cli;

import gasbill.home.ParallelTasks;
import gasbill.home.Refusal;
import gasbill.service.run.MonthEnd;
import gasbill.store.RunOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description =
                "Bills a month. Running it again resumes an unfinished month, or brings a draft up to date with its input.",
        footer = "  gasbill run --month 2021-03 --input sample-data")
@SuppressWarnings("NullAway.Init")
final class RunCommand extends Subcommand {
    @Mixin
    MonthOption billed;

    @Mixin
    InputOptions source;

    @Option(
            names = "--through",
            paramLabel = "YYYY-MM",
            order = 10,
            description = "Bills each month up to this one, skipping those that are closed.")
    @Nullable
    YearMonth through;

    @Option(
            names = "--bill-date",
            paramLabel = "YYYY-MM-DD",
            order = 11,
            description =
                    "The date on the bills of accounts that have no cycle. Default: the first day of the next month.")
    @Nullable
    LocalDate billDate;

    @Option(
            names = "--as-of",
            paramLabel = "YYYY-MM-DD",
            order = 9,
            description =
                    "Bills only the accounts whose bill date has come by this day, which may be the word today. The other accounts wait.")
    @Nullable
    LocalDate asOf;

    @Option(
            names = "--reports",
            paramLabel = "DIR",
            order = 12,
            description = "A folder of edited templates to use in place of the shipped ones.")
    @Nullable
    Path reports;

    @Mixin
    ThreadsOption threads;

    @Option(names = "--no-statements", order = 21, description = "Writes no statement PDFs.")
    boolean noStatements;

    @Option(
            names = "--print-bundles",
            order = 22,
            description = "Also writes the statements as large PDFs in ZIP-code order.")
    boolean printBundles;

    @Option(
            names = "--distributed",
            order = 23,
            description = "Hands rating and statements to worker processes. Needs --db.")
    boolean distributed;

    @Mixin
    RunModeOptions mode;

    @Override
    boolean reportsKilledRun() {
        return false;
    }

    @Override
    public Integer call() {
        MonthRunner billing = new MonthRunner(console(), where);
        try {
            requireConsistent();
        } catch (Refusal refusal) {
            if (!mode.dryRun) {
                billing.report(refusal);
            }
            throw refusal;
        }
        RunOptions options = new RunOptions(
                source.inputDir(),
                InputOptions.absolute(source.tariffs),
                InputOptions.absolute(reports),
                billDate,
                asOf,
                threads.orElse(ParallelTasks.usualThreads()),
                !noStatements,
                printBundles,
                distributed,
                mode.allowRemovals);
        var request = new MonthEnd.Request(billed.month, through, isCurrentMonth(), store -> options);
        return mode.dryRun ? billing.dryRun(request) : billing.run(request);
    }

    /** Whether the month was given as the word, on the command line or in its variable. */
    private boolean isCurrentMonth() {
        CommandLine.Model.OptionSpec option = spec.findOption("--month");
        return Converters.CURRENT.equalsIgnoreCase(
                option.originalStringValues().stream().findFirst().orElseGet(option::defaultValueString));
    }

    private void requireConsistent() {
        YearMonth month = billed.month;
        refuseIf(
                !Files.isDirectory(source.input),
                "The input folder " + source.input + " does not exist. Check --input, or make one with init.");
        refuseIf(
                through != null && through.isBefore(month),
                "--through is before --month. Give the earlier month first.");
        refuseIf(
                billDate != null && through != null && !through.equals(month),
                "One --bill-date cannot serve several months. Run them one at a time.");
        refuseIf(
                billDate != null && (billDate.isBefore(month.atDay(1)) || billDate.getYear() > 9999),
                "--bill-date " + billDate + " cannot be a bill date for " + month
                        + ". Give a date in that month or later.");
        refuseIf(printBundles && noStatements, "--print-bundles needs statements. Leave out --no-statements.");
        refuseIf(
                distributed && where.db == null, "--distributed needs a PostgreSQL that the workers share. Give --db.");
    }

    private static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new Refusal(message);
        }
    }
}
