package gasbill.job.step;

import gasbill.billing.journal.Totals;
import gasbill.billing.journal.TotalsBuilder;
import gasbill.billing.ledger.AccountBooks;
import gasbill.billing.month.MonthPage;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Lists;
import gasbill.home.ParallelTasks;
import gasbill.output.csv.BillFile;
import gasbill.output.csv.BillFileWriter;
import gasbill.output.csv.BillRows;
import gasbill.store.AccountHeader;
import gasbill.store.AccountHeaders;
import gasbill.store.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Writes per-account CSV files and derives the month's totals, in one pass over the stored accounts.
 *
 * @param printed whether the bills have statement files to name
 */
public record CsvExport(Store store, ReferenceData reference, boolean printed, Path out, int threads) {
    private static final int PAGE = 500;

    /**
     * What is told of each page of accounts, in order.
     *
     * @param addedTo the accounts to whose books the next month has added
     */
    public record Page(
            Map<BillFile, byte[]> rows, Totals totals, List<AccountHeader> accounts, List<AccountBooks> addedTo) {}

    /**
     * @param seen throws if the work is to stop
     * @param check is given the totals before any file is replaced, and throws if none is to be
     * @param written is told each file's name and SHA-256 as soon as it is in place
     */
    public void write(
            List<BillFile> kinds, Consumer<Page> seen, Consumer<Totals> check, BiConsumer<String, String> written)
            throws IOException {
        TotalsBuilder totals = new TotalsBuilder(reference);
        try (var files = new BillFileWriter(out, kinds)) {
            try (ParallelTasks<Page> parallel = new ParallelTasks<>(threads, 2 * threads, page -> {
                files.write(page.rows());
                totals.add(page.totals());
                seen.accept(page);
            })) {
                store.headers()
                        .eachPage(reference.month(), PAGE, headers -> parallel.submit(() -> pageOf(headers, kinds)));
                parallel.finish();
            }
            check.accept(totals.totals());
            files.commit(written);
        }
    }

    private Page pageOf(AccountHeaders.Page headers, List<BillFile> kinds) {
        MonthPage page = store.records().page(headers);
        TotalsBuilder totals = new TotalsBuilder(reference);
        totals.add(page);
        return new Page(
                new BillRows(reference, printed).of(page, kinds),
                totals.totals(),
                headers.headers(),
                Lists.filter(page.books(), books -> !books.postedLater().isEmpty()));
    }
}
