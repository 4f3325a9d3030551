package gasbill.cli;

import gasbill.billing.value.Lists;
import gasbill.billing.value.Numbers;
import gasbill.home.Folders;
import gasbill.home.ParallelTasks;
import gasbill.input.InputFolder;
import gasbill.input.InputReport;
import gasbill.job.load.InputLoader;
import gasbill.job.load.LoadedInput;
import gasbill.store.RunOptions;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description = "Reports what is wrong with a month's input, without billing or touching the database.",
        footer = "  gasbill check --month 2021-03 --input sample-data")
@SuppressWarnings("NullAway.Init")
final class CheckCommand extends Subcommand {
    @Mixin
    MonthOption billed;

    @Mixin
    InputOptions source;

    @Override
    boolean reportsKilledRun() {
        return false;
    }

    @Override
    public Integer call() {
        RunOptions options = new RunOptions(
                source.inputDir(),
                source.tariffs,
                null,
                null,
                null,
                ParallelTasks.usualThreads(),
                false,
                false,
                false,
                false);
        InputReport report = new InputReport();
        Path work = Folders.temporary();
        LoadedInput input;
        try {
            input = new InputLoader(billed.month, options, work, null, () -> {}).read(report);
        } finally {
            Folders.delete(work);
        }
        print("A run would be refused for these faults:", report.refusals());
        print("A run would hold accounts for these faults:", report.holds());
        print("These may be right, but check them:", Lists.concat(report.warnings(), report.doubts()));
        List<String> mapping = InputFolder.open(source.inputDir(), billed.month, new InputReport())
                .mappingToStartFrom();
        if (!mapping.isEmpty()) {
            console()
                    .heading(
                            "To read such files as they are, add this to utility.yaml. It is a guess, so check each line:");
            mapping.forEach(console()::print);
            console().print("");
        }
        if (report.refused()) {
            return Gasbill.REFUSED;
        }
        console()
                .print("%s: %s read, and %s."
                        .formatted(
                                billed.month,
                                Numbers.count(input.accounts(), "account"),
                                report.holds().isEmpty()
                                        ? "the files are fit to bill"
                                        : "all but those above are fit to bill"));
        console()
                .print(
                        "Faults that depend on earlier months are not checked here. To find them, use run with --dry-run.");
        return report.holds().isEmpty() ? Gasbill.DONE : Gasbill.HELD;
    }

    private void print(String heading, List<InputReport.Group> groups) {
        if (groups.isEmpty()) {
            return;
        }
        console().heading(heading);
        for (InputReport.Group group : groups) {
            console().print("  " + group);
            if (!group.accounts().isEmpty()) {
                console()
                        .print("    " + (group.count() == 1 ? "account " : "accounts such as ")
                                + String.join(", ", group.accounts()));
            }
        }
        console().print("");
    }
}
