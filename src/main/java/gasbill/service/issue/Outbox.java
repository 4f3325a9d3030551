package gasbill.service.issue;

import gasbill.home.DiskSync;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.store.IssueBatches;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;

/**
 * The folders of one month's batches. A batch is written under a hidden name, recorded in the database, and only then
 * given its own name, so that the mail house never sees one that is not whole or not on record.
 */
public record Outbox(HomeFolder home, YearMonth month) {

    public static String nameOf(YearMonth month, int batch) {
        return String.format(Locale.ROOT, "%s-%03d", month, batch);
    }

    public Path folderOf(int batch) {
        return home.outbox().resolve(nameOf(month, batch));
    }

    /**
     * Finishes what a killed command left: a batch that is on record is published, and one that is not is thrown away.
     *
     * @return the number of the next batch
     */
    public int recover(List<IssueBatches.Row> recorded) {
        for (IssueBatches.Row batch : recorded) {
            if (Files.isDirectory(hiddenFolderOf(batch.number()))) {
                publish(batch.number());
                home.monitor()
                        .warn("Batch " + nameOf(month, batch.number())
                                + " was issued by a command that was then cut off. It is now in " + home.outbox()
                                + ".");
            }
        }
        Folders.delete(hiddenFolderOf(recorded.size() + 1));
        return recorded.size() + 1;
    }

    /** @return the hidden folder to write in */
    Path begin(int batch) {
        if (Files.exists(folderOf(batch))) {
            throw new Refusal(folderOf(batch)
                    + " exists, but the database has no such batch, as after a restore. Its statements may have been mailed."
                    + " Move the folder away and issue again, and then pass on only the statements that it lacks.");
        }
        return Folders.create(hiddenFolderOf(batch));
    }

    void publish(int batch) {
        Folders.move(hiddenFolderOf(batch), folderOf(batch));
        DiskSync.names(home.outbox());
    }

    private Path hiddenFolderOf(int batch) {
        return home.outbox().resolve("." + nameOf(month, batch) + ".partial");
    }
}
