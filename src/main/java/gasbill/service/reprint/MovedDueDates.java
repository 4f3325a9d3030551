package gasbill.service.reprint;

import gasbill.home.BilledMonths;
import gasbill.home.DiskSync;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.home.ParallelTasks;
import gasbill.job.step.CsvExport;
import gasbill.output.csv.BillFile;
import gasbill.store.AccountHeader;
import gasbill.store.MonthMarks;
import gasbill.store.Months;
import gasbill.store.RunOptions;
import gasbill.store.Store;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.apache.commons.io.function.Uncheck;

/** Keeps a month's records and files in step with the due dates that its statements were mailed with. */
public record MovedDueDates(HomeFolder home, Store store, YearMonth month) {
    /**
     * Writes a later due date into the stored statement, inside the caller's transaction.
     *
     * @return false if the month is closed or a second statement follows, so that the record must stay as it is
     */
    public boolean rewrite(AccountHeader account, int sequence, LocalDate dueDate) {
        if (sequence < account.statements().size() || state() == Months.State.CLOSED) {
            return false;
        }
        store.writer().redate(store.records().whole(List.of(account)).get(0), dueDate);
        store.marks().set(month, MonthMarks.Mark.FILES_BEHIND);
        return true;
    }

    /** The files are written only once the new dates are committed, so that none shows a date that was rolled back. */
    public void updateFiles() {
        if (!store.marks().has(month, MonthMarks.Mark.FILES_BEHIND) || state() == Months.State.UNFINISHED) {
            return;
        }
        var statements = new StoredStatements(home, BilledMonths.of(store, month), month, null);
        RunOptions lastRun = store.runs().lastOptions(month);
        Path out = home.out(month);
        statements.reprintDamaged(store.issued().redatedAndUnprinted(month));
        var export =
                new CsvExport(store, statements.reference(), lastRun.statements(), out, ParallelTasks.usualThreads());
        Uncheck.run(() -> export.write(
                List.of(BillFile.STATEMENTS),
                page -> {},
                totals -> {},
                (name, sha256) -> store.csvFiles().put(month, name, sha256)));
        Folders.delete(out.resolve("print"));
        new BundleReprint(store, month, statements.templates(), statements.log()).reprintMonth(lastRun, out);
        new DiskSync(out).finish();
        store.marks().clear(month, MonthMarks.Mark.FILES_BEHIND);
        store.database().sync();
    }

    private Months.State state() {
        return store.months().find(month).orElseThrow().state();
    }
}
