package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.service.Backups;
import gasbill.store.Months;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description =
                "Saves the embedded database as a zip file. The files in out/, outbox/, mailed/ and draws/ are not in it.",
        footer = "  gasbill backup gasbill-2021-03.zip")
@SuppressWarnings("NullAway.Init")
final class BackupCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The file to write. It must not exist.")
    Path file;

    @Override
    public Integer call() throws IOException {
        List<Months.Row> months = new Backups(where.home()).save(file);
        console().print("Saved " + Numbers.count(months.size(), "month") + " in " + file + ", and read it back.");
        console()
                .print("Copy " + where.dir.resolve("out") + " and "
                        + where.home().outbox()
                        + " too: only the release that wrote a month's files can reprint them byte for byte.");
        if (Files.isDirectory(where.home().mailed())) {
            console()
                    .print("Keep " + where.home().mailed()
                            + " as well, since it stops a restored database from mailing twice.");
        }
        if (Files.isDirectory(where.home().draws())) {
            console()
                    .print("Keep " + where.home().draws()
                            + " as well, since it stops a restored database from drawing twice.");
        }
        return Gasbill.DONE;
    }
}
