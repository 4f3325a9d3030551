package gasbill.cli;

import gasbill.home.Refusal;
import gasbill.service.run.MonthEnd;
import gasbill.store.RunOptions;
import java.nio.file.Files;
import java.time.YearMonth;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "rerun",
        description = "Runs a month again with the options that it last ran with.",
        footer = "  gasbill rerun --month 2021-03")
@SuppressWarnings("NullAway.Init")
final class RerunCommand extends Subcommand {
    @Mixin
    MonthOption billed;

    @Mixin
    ThreadsOption threads;

    @Mixin
    RunModeOptions mode;

    @Override
    boolean reportsKilledRun() {
        return false;
    }

    @Override
    public Integer call() {
        YearMonth month = billed.month;
        if (!Files.isDirectory(where.dir) && where.db == null) {
            throw neverRun();
        }
        var request = new MonthEnd.Request(month, null, store -> {
            RunOptions last =
                    store.runs().last(month).orElseThrow(this::neverRun).options();
            return last.repeated(threads.orElse(last.threads()), mode.allowRemovals);
        });
        MonthRunner billing = new MonthRunner(console(), where);
        return mode.dryRun ? billing.dryRun(request) : billing.run(request);
    }

    private Refusal neverRun() {
        YearMonth month = billed.month;
        return new Refusal("%s has never started in %s, so there are no options to repeat. Use: %s"
                .formatted(month, where.home(), where.command("run --month " + month + " --input DIR")));
    }
}
