package gasbill.service.reprint;

import gasbill.billing.value.Lists;
import gasbill.home.DiskSync;
import gasbill.home.Folders;
import gasbill.job.step.BundleFiles;
import gasbill.job.step.RunTemplates;
import gasbill.output.statement.PrintBundles;
import gasbill.store.IssueBatches;
import gasbill.store.RunOptions;
import gasbill.store.StatementHeader;
import gasbill.store.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.apache.commons.io.function.Uncheck;

/** Writes again each folder of print bundles that is missing or damaged, without the statements that were recalled. */
record BundleReprint(Store store, YearMonth month, RunTemplates templates, ReprintLog log) {

    void reprint(RunOptions lastRun, Path out, IntFunction<Path> batchFolders) {
        reprintMonth(lastRun, out);
        for (IssueBatches.Row batch : store.batches().of(month)) {
            Path folder = batchFolders.apply(batch.number());
            // Release 2.0.0 made a folder for a recall's list even after the mail house had taken the batch.
            if (Files.exists(folder.resolve("manifest.csv"))) {
                reprintDamaged(folder, pages -> store.issued().onPaper(month, batch.number(), pages));
            }
        }
    }

    void reprintMonth(RunOptions lastRun, Path out) {
        if (lastRun.printBundles()) {
            Set<StatementHeader.Key> recalled = store.reprints().stillRecalled(month);
            reprintDamaged(
                    out,
                    pages -> store.headers()
                            .inZipOrder(
                                    month,
                                    page -> pages.accept(
                                            Lists.filter(page, statement -> !recalled.contains(statement.key())))));
        }
    }

    /** PostgreSQL hands over the bills a page at a time only inside a transaction. */
    private void reprintDamaged(Path parent, Consumer<Consumer<List<StatementHeader>>> bills) {
        Path print = parent.resolve("print");
        AtomicLong statements = new AtomicLong();
        store.inTransaction(() -> bills.accept(page -> statements.addAndGet(page.size())));
        if (statements.get() == 0 || PrintBundles.areWhole(print, statements.get())) {
            return;
        }
        // Nothing here creates the parent folder, so a batch that is taken away meanwhile does not come back.
        Path scratch = parent.resolveSibling(".reprint");
        try {
            store.inTransaction(
                    () -> BundleFiles.write(scratch, templates.renderer(), store.records(), bills, count -> {}));
            if (Files.isDirectory(parent)) {
                Folders.delete(print);
                Uncheck.run(() -> Files.move(scratch, print, StandardCopyOption.ATOMIC_MOVE));
                DiskSync.names(print);
                log.addBundles(print);
            }
        } finally {
            Folders.delete(scratch);
        }
    }
}
