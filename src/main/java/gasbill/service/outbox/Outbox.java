package gasbill.service.outbox;

import static java.util.Objects.requireNonNull;

import gasbill.home.DiskSync;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.output.file.Csv;
import gasbill.output.file.WholeFile;
import gasbill.service.reprint.MovedDueDates;
import gasbill.store.IssueBatches;
import gasbill.store.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Set;

/** The folders of one month's batches. */
public record Outbox(HomeFolder home, YearMonth month) {
    private static final String RECALLED = "recalled.csv";

    public static String nameOf(YearMonth month, int batch) {
        return String.format(Locale.ROOT, "%s-%03d", month, batch);
    }

    public Path folderOf(int batch) {
        return of(batch).path();
    }

    /** In the batch's folder, or in one of its own once the mail house has taken that. */
    public Path recallListOf(int batch) {
        return (Files.isDirectory(folderOf(batch))
                        ? folderOf(batch)
                        : home.outbox().resolve("recalled-" + nameOf(month, batch)))
                .resolve(RECALLED);
    }

    public OutboxFolder begin(int batch) {
        if (Files.exists(folderOf(batch))) {
            throw new Refusal(folderOf(batch) + " exists, but neither the database nor " + home.mailed()
                    + " has such a batch. Its statements may have been mailed."
                    + " Move the folder away and issue again, and then pass on only the statements that it lacks.");
        }
        Folders.create(of(batch).hidden());
        return of(batch);
    }

    /** Hands over a batch that the database has committed. */
    public void publish(Store store, IssueBatches.Row batch) {
        new MovedDueDates(home, store, month).updateFiles();
        try (var events = new MailEvents(home, store, month)) {
            events.issued(batch);
        }
        of(batch.number()).publish();
    }

    /** Lists all that was ever recalled from these batches. */
    public void listRecalled(Store store, Set<Integer> batches) {
        for (int batch : batches) {
            Path list = recallListOf(batch);

            Csv csv = Csv.withHeader("account_id,amount_due,autopay,emailed,by,at,reason,sequence");
            store.recalls()
                    .from(
                            month,
                            batch,
                            row -> csv.text(row.key().accountId())
                                    .money(row.amountDue())
                                    .text(row.autopay() ? "yes" : "")
                                    .text(row.emailed() ? "yes" : "")
                                    .text(row.note().by())
                                    .text(row.note().at().toInstant().toString())
                                    .text(row.note().reason())
                                    .number(row.key().sequence())
                                    .endRow());
            WholeFile.write(list, csv.bytes());
            DiskSync.names(requireNonNull(list.getParent()));
        }
    }

    private OutboxFolder of(int batch) {
        return new OutboxFolder(home, nameOf(month, batch));
    }
}
