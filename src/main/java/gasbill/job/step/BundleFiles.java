package gasbill.job.step;

import gasbill.billing.value.Lists;
import gasbill.home.Folders;
import gasbill.home.ParallelTasks;
import gasbill.output.statement.FilledStatement;
import gasbill.output.statement.PrintBundles;
import gasbill.output.statement.StatementRenderer;
import gasbill.store.AccountRecords;
import gasbill.store.StatementHeader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** The statements again, as large PDFs in ZIP-code order for a mail house. */
public final class BundleFiles {
    private static final int BILLS_IN_A_TASK = 50;

    private BundleFiles() {}

    /** Old bundles go whether or not new ones are wanted, so that none outlives the bills that it was printed from. */
    static void discard(MonthRun run) {
        Folders.delete(folder(run));
    }

    /** The folder appears whole or not at all. */
    static void write(MonthRun run, LongConsumer progress) {
        Path partial = StatementFiles.partialFolder(run).resolve("print");
        write(
                partial,
                run.templates().renderer(),
                run.store().records(),
                pages -> run.store().headers().inZipOrder(run.month(), pages),
                progress);
        Folders.move(partial, folder(run));
        Folders.delete(StatementFiles.partialFolder(run));
    }

    /**
     * Lays the statements out on all cores, while this thread writes them.
     *
     * @param source hands over the bills in their order, a page at a time
     */
    public static void write(
            Path folder,
            StatementRenderer renderer,
            AccountRecords records,
            Consumer<Consumer<List<StatementHeader>>> source,
            LongConsumer progress) {
        try (PrintBundles bundles = renderer.bundlesIn(folder);
                ParallelTasks<List<FilledStatement>> filling = ParallelTasks.onAllCores(filled -> {
                    filled.forEach(bundles::add);
                    progress.accept(filled.size());
                })) {
            source.accept(page -> {
                for (int from = 0; from < page.size(); from += BILLS_IN_A_TASK) {
                    List<StatementHeader> some = page.subList(from, Math.min(page.size(), from + BILLS_IN_A_TASK));
                    filling.submit(() ->
                            Lists.map(records.statements(some), statement -> renderer.fill(statement.readAsMailed())));
                }
            });
            filling.finish();
            bundles.finish();
        }
    }

    static Path folder(MonthRun run) {
        return run.out().resolve("print");
    }
}
