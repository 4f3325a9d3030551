package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.home.Refusal;
import gasbill.service.Backups;
import gasbill.store.Months;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Checks a backup, and makes it the embedded database.",
        footer = "  gasbill restore gasbill-2021-03.zip")
@SuppressWarnings("NullAway.Init")
final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A file that the backup command wrote.")
    Path file;

    @Option(
            names = "--replace",
            order = 1,
            description = "Restores even if the home folder has a database. That database is set aside, not deleted.")
    boolean replace;

    @Override
    public Integer call() throws IOException {
        Backups backups = new Backups(where.home());
        if (backups.hasDatabase() && !replace) {
            throw new Refusal(
                    where.dir + " has a database. Add --replace to set it aside, or restore into another --home.");
        }
        Backups.Restored restored = backups.restore(file);
        console().print("Restored " + Numbers.count(restored.months().size(), "month") + " from " + file + ".");
        restored.setAside()
                .ifPresent(dir -> console()
                        .print("What the restore replaced was moved to " + dir
                                + ". The files of closed months were left in place."));
        if (Files.isDirectory(where.home().mailed())) {
            console().print("What was mailed or drawn since the backup stays on record, and does not go out again.");
        }
        for (Months.Row row : restored.months()) {
            if (row.state() != Months.State.CLOSED) {
                console()
                        .print("Next: write the draft's files again with "
                                + where.command("rerun --month " + row.month()));
            } else if (!Files.isDirectory(where.home().out(row.month()))) {
                console()
                        .warn(where.home().out(row.month())
                                + " is missing. Copy it back from your copy of out/, or run: "
                                + where.command("reprint --month " + row.month()));
            } else if (row.booksOpen()) {
                console()
                        .print(
                                "The books of %s are open, so its files may be ahead of this backup. The next run of %s writes them again."
                                        .formatted(row.month(), row.month().plusMonths(1)));
            }
        }
        return Gasbill.DONE;
    }
}
