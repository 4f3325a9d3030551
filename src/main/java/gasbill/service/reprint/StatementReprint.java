package gasbill.service.reprint;

import gasbill.billing.result.Bill;
import gasbill.home.ParallelTasks;
import gasbill.home.RecordedFile;
import gasbill.home.Refusal;
import gasbill.job.step.RunTemplates;
import gasbill.output.file.WholeFile;
import gasbill.output.statement.StatementPaths;
import gasbill.store.AccountHeader;
import gasbill.store.IdRange;
import gasbill.store.PagedCursor;
import gasbill.store.PrintedStatements;
import gasbill.store.RunOptions;
import gasbill.store.Store;
import gasbill.store.StoredAccount;
import gasbill.store.format.Digest;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renders again the statements whose files are missing or damaged. */
record StatementReprint(Store store, Path out, RunTemplates templates, ReprintLog log) {
    private static final int PAGE = 250;

    private record Printed(AccountHeader bill, PrintedStatements.@Nullable Row was, PrintedStatements.Row now) {}

    void reprintAll(YearMonth month, RunOptions lastRun) {
        PagedCursor<AccountHeader> headers = store.headers().of(month, IdRange.ALL);
        try (ParallelTasks<List<Printed>> pages = ParallelTasks.onAllCores(page -> page.forEach(this::record))) {
            while (headers.peek() != null) {
                List<AccountHeader> page = headers.next(PAGE);
                pages.submit(() -> printDamaged(page, lastRun.statements()));
            }
            pages.finish();
        }
    }

    /** Prints the statements even if the month was run without any. */
    void reprint(List<AccountHeader> inIdOrder) {
        printDamaged(inIdOrder, true).forEach(this::record);
    }

    private List<Printed> printDamaged(List<AccountHeader> bills, boolean evenIfNeverPrinted) {
        Map<String, PrintedStatements.Row> recorded = store.printed().of(bills);
        List<Printed> printed = new ArrayList<>();
        for (AccountHeader bill : bills) {
            PrintedStatements.Row was = recorded.get(bill.id());
            Path file = out.resolve(StatementPaths.of(bill.id()));
            boolean due = was == null
                    ? evenIfNeverPrinted
                    : RecordedFile.changeTo(file, was.fileDigest(), was.fileSize())
                            .isPresent();
            if (due && bill.status() == Bill.Status.BILLED) {
                printed.add(new Printed(bill, was, print(bill, file)));
            }
        }
        return printed;
    }

    private PrintedStatements.Row print(AccountHeader bill, Path file) {
        StoredAccount stored = store.records().statements(List.of(bill)).get(0);
        if (!stored.encoded().printDigest().equals(bill.printDigest())) {
            throw new Refusal("The stored bill of account " + bill.id()
                    + " has been changed, so it was not reprinted. Restore the database from a backup.");
        }
        byte[] pdf = templates.renderer().render(stored.readStatement());
        WholeFile.writeUnsynced(file, pdf);
        return new PrintedStatements.Row(
                bill.id(),
                PrintedStatements.digestOf(bill, templates.look()),
                new Digest().add(pdf).result(),
                pdf.length);
    }

    private void record(Printed printed) {
        AccountHeader bill = printed.bill();
        PrintedStatements.Row was = printed.was();
        if (was == null) {
            store.printed().insert(bill.month(), List.of(printed.now()));
            log.addFirstPrint();
            return;
        }
        log.add(StatementPaths.of(bill.id()), was.fileDigest(), printed.now().fileDigest(), () -> {
            store.printed().delete(bill.month(), List.of(bill.id()));
            store.printed().insert(bill.month(), List.of(printed.now()));
        });
    }
}
