package gasbill.service.reprint;

import gasbill.billing.Bill;
import gasbill.home.ParallelTasks;
import gasbill.home.RecordedFile;
import gasbill.home.Refusal;
import gasbill.job.step.RunTemplates;
import gasbill.output.file.WholeFile;
import gasbill.output.statement.StatementPaths;
import gasbill.store.BillHeader;
import gasbill.store.IdRange;
import gasbill.store.PagedCursor;
import gasbill.store.RunOptions;
import gasbill.store.Statements;
import gasbill.store.Store;
import gasbill.store.format.Digest;
import gasbill.store.format.StoredBill;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renders again the statements whose files are missing or damaged. */
record StatementReprint(Store store, Path out, RunTemplates templates, ReprintLog log) {
    private static final int PAGE = 250;

    private record Printed(BillHeader bill, Statements.@Nullable Row was, Statements.Row now) {}

    void reprintAll(YearMonth month, RunOptions lastRun) {
        PagedCursor<BillHeader> headers = store.bills().headers(month, IdRange.ALL);
        try (ParallelTasks<List<Printed>> pages = ParallelTasks.onAllCores(page -> page.forEach(this::record))) {
            while (headers.peek() != null) {
                List<BillHeader> page = headers.next(PAGE);
                pages.submit(() -> printDamaged(page, lastRun.statements()));
            }
            pages.finish();
        }
    }

    /** Prints the statements even if the month was run without any. */
    void reprint(List<BillHeader> inIdOrder) {
        printDamaged(inIdOrder, true).forEach(this::record);
    }

    private List<Printed> printDamaged(List<BillHeader> bills, boolean evenIfNeverPrinted) {
        Map<String, Statements.Row> recorded = store.statements().of(bills);
        List<Printed> printed = new ArrayList<>();
        for (BillHeader bill : bills) {
            Statements.Row was = recorded.get(bill.id());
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

    private Statements.Row print(BillHeader bill, Path file) {
        StoredBill body = store.bills().body(bill.bodyId());
        if (!body.printDigest().equals(bill.printDigest())) {
            throw new Refusal("The stored bill of account " + bill.id()
                    + " has been changed, so it was not reprinted. Restore the database from a backup.");
        }
        byte[] pdf = templates.renderer().render(body.read(bill.month(), bill.id()));
        WholeFile.writeUnsynced(file, pdf);
        return new Statements.Row(
                bill.id(),
                Statements.digestOf(bill, templates.look()),
                new Digest().add(pdf).result(),
                pdf.length);
    }

    private void record(Printed printed) {
        BillHeader bill = printed.bill();
        Statements.Row was = printed.was();
        log.add(
                StatementPaths.of(bill.id()),
                was == null ? null : was.fileDigest(),
                printed.now().fileDigest(),
                () -> {
                    store.statements().delete(bill.month(), List.of(bill.id()));
                    store.statements().insert(bill.month(), List.of(printed.now()));
                });
    }
}
