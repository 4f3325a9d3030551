package gasbill.service.issue;

import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.store.IssueBatches;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;

/** The folders of one month's batches. */
public record Outbox(HomeFolder home, YearMonth month) {
    public static String nameOf(YearMonth month, int batch) {
        return String.format(Locale.ROOT, "%s-%03d", month, batch);
    }

    public Path folderOf(int batch) {
        return of(batch).path();
    }

    /**
     * Finishes what a killed command left: a batch that is on record is published, and one that is not is thrown away.
     *
     * @return the number of the next batch
     */
    public int recover(List<IssueBatches.Row> recorded) {
        for (IssueBatches.Row batch : recorded) {
            OutboxFolder folder = of(batch.number());
            if (Files.isDirectory(folder.hidden())) {
                folder.publish();
                home.monitor()
                        .warn("Batch " + folder.name() + " was issued by a command that was then cut off. It is now in "
                                + home.outbox() + ".");
            }
        }
        Folders.delete(of(recorded.size() + 1).hidden());
        return recorded.size() + 1;
    }

    OutboxFolder begin(int batch) {
        if (Files.exists(folderOf(batch))) {
            throw new Refusal(folderOf(batch)
                    + " exists, but the database has no such batch, as after a restore. Its statements may have been mailed."
                    + " Move the folder away and issue again, and then pass on only the statements that it lacks.");
        }
        Folders.create(of(batch).hidden());
        return of(batch);
    }

    private OutboxFolder of(int batch) {
        return new OutboxFolder(home, nameOf(month, batch));
    }
}
