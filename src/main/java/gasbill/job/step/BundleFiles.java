package gasbill.job.step;

import gasbill.home.Folders;
import gasbill.output.statement.PrintBundles;
import java.nio.file.Path;
import java.util.function.LongConsumer;

/** The statements again, as large PDFs in ZIP-code order for a mail house. */
final class BundleFiles {
    private BundleFiles() {}

    /** Old bundles go whether or not new ones are wanted, so that none outlives the bills that it was printed from. */
    static void discard(MonthRun run) {
        Folders.delete(folder(run));
    }

    /** The folder appears whole or not at all. */
    static void write(MonthRun run, LongConsumer progress) {
        Path partial = StatementFiles.partialFolder(run).resolve("print");
        try (PrintBundles bundles = new PrintBundles(partial, run.templates().renderer())) {
            run.store().bills().inZipOrder(run.month(), page -> {
                run.store().bills().load(page).forEach(bundles::add);
                progress.accept(page.size());
            });
            bundles.finish();
        }
        Folders.move(partial, folder(run));
        Folders.delete(StatementFiles.partialFolder(run));
    }

    static Path folder(MonthRun run) {
        return run.out().resolve("print");
    }
}
