package gasbill.service.outbox;

import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.service.reprint.MovedDueDates;
import gasbill.store.IssueBatches;
import gasbill.store.MonthMarks;
import gasbill.store.Store;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts right what a kill or a restore has left. Each command that bills, mails or draws begins with it, under the run lock. */
public final class Recovery {
    private static final Pattern BATCH = Pattern.compile("(\\d{4}-\\d\\d)-(\\d{3,9})");
    private static final Pattern MONTH = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])");

    private Recovery() {}

    public static void run(HomeFolder home, Store store) {
        for (Path folder : Folders.list(home.mailed())) {
            String name = String.valueOf(folder.getFileName());
            if (MONTH.matcher(name).matches()) {
                MailEvents.takeInForgotten(home, store, YearMonth.parse(name));
            }
        }

        store.marks()
                .monthsWith(MonthMarks.Mark.RESTORED)
                .forEach(month -> new LostStatements(home, store, month).settle());
        store.marks()
                .monthsWith(MonthMarks.Mark.FILES_BEHIND)
                .forEach(month -> new MovedDueDates(home, store, month).updateFiles());
        OutboxFolder.unpublished(home).forEach(folder -> publishOrDiscard(folder, store));
        DrawList.takeInForgotten(home, store, folder -> true);
        NoticeRecord.takeInForgotten(home, store);
    }

    /** A folder that is on record is published, and one that is not is thrown away. */
    private static void publishOrDiscard(OutboxFolder folder, Store store) {
        HomeFolder home = folder.home();
        Matcher name = BATCH.matcher(folder.name());
        Optional<IssueBatches.Row> batch = name.matches()
                ? store.batches().find(YearMonth.parse(name.group(1)), Integer.parseInt(name.group(2)))
                : Optional.empty();
        if (batch.isPresent()) {
            new Outbox(home, batch.get().month()).publish(store, batch.get());
            home.monitor()
                    .warn("Batch " + folder.name() + " was issued by a command that was then cut off. It is now in "
                            + home.outbox() + ".");
        } else if (store.draws().lists().containsValue(folder.name()) || NoticeRecord.isOnRecord(folder, store)) {
            folder.publish();
            home.monitor()
                    .warn(folder.name() + " was listed by a command that was then cut off. It is now in "
                            + home.outbox() + ".");
        } else {
            Folders.delete(folder.hidden());
        }
    }
}
