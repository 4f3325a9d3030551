package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.home.FirstFew;
import gasbill.service.outbox.Outbox;
import gasbill.service.reprint.Reprint;
import gasbill.service.reprint.ReprintLog;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reprint",
        description =
                "Writes a month's missing or damaged statements, print bundles, CSV files and summary again, from the stored bills.",
        footer = "  gasbill reprint --month 2021-03 --account 1000001")
@SuppressWarnings("NullAway.Init")
final class ReprintCommand extends Subcommand {
    @Mixin
    MonthOption billed;

    @Option(names = "--account", paramLabel = "ID", order = 2, description = "Reprints only this account's statement.")
    @Nullable
    String account;

    @Option(
            names = "--reports",
            paramLabel = "DIR",
            order = 3,
            description = "A folder of edited templates. Default: the one that the month was last run with.")
    @Nullable
    Path reports;

    @Override
    public Integer call() {
        ReprintLog log = Reprint.run(
                where.home(),
                new Reprint.Request(billed.month, account, reports),
                new Outbox(where.home(), billed.month)::folderOf);
        if (log.isEmpty()) {
            console().print("Nothing was missing or damaged.");
        }
        if (log.firstPrints() > 0) {
            console()
                    .print("Printed " + Numbers.count(log.firstPrints(), "statement") + " that had no file on record.");
        }
        if (log.identical() > 0) {
            console().print("Restored " + Numbers.count(log.identical(), "file") + " byte for byte.");
        }
        FirstFew<String> different = log.different();
        if (different.count() > 0) {
            console()
                    .print(
                            "Wrote " + Numbers.count(different.count(), "file")
                                    + " with the stored figures, but not byte for byte: the templates or the release differ, or no digest had been recorded.");
            console().print("The new digest of each of these files is recorded as a reprint:");
            different.first().forEach(file -> console().print("  " + file));
            console().more("  ", different.leftOut());
        }
        log.bundles().forEach(folder -> console().print("Wrote the print bundles in " + folder + " again."));
        console().print("Files: " + where.home().out(billed.month));
        return Gasbill.DONE;
    }
}
