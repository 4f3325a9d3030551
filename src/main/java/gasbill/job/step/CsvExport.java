package gasbill.job.step;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.journal.TotalsBuilder;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Money;
import gasbill.home.ParallelTasks;
import gasbill.output.csv.BillFile;
import gasbill.output.csv.BillFileWriter;
import gasbill.store.BillHeader;
import gasbill.store.IdRange;
import gasbill.store.PagedCursor;
import gasbill.store.format.TotalsFormat;
import gasbill.store.format.Work;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongConsumer;

/** Writes the per-account CSV files and derives the month's totals, in one pass over the stored bills. */
final class CsvExport implements Closeable {

    private final MonthRun run;
    private final ExportPages pages;
    private final TotalsBuilder monthTotals;
    private final BillFileWriter files;
    private long accounts;

    CsvExport(MonthRun run) throws IOException {
        this.run = run;
        this.pages = new ExportPages(run);
        this.monthTotals = new TotalsBuilder(run.reference());
        this.files = new BillFileWriter(run.out(), List.of(BillFile.values()));
    }

    /**
     * @param accountsDue how many accounts the input lists
     * @param progress told of each page of bills, and throws if the work is to stop
     */
    void write(long accountsDue, LongConsumer progress) throws IOException {

        PagedCursor<BillHeader> headers = run.store().bills().headers(run.month(), IdRange.ALL);
        int threads = run.options().threads();
        try (ParallelTasks<Work.Page> parallel =
                new ParallelTasks<>(threads, 2 * threads, page -> take(page, progress))) {
            while (headers.peek() != null) {
                List<BillHeader> next = nextPage(headers);
                parallel.submit(() -> pages.of(next));
            }
            parallel.finish();
        }
        pages.discardUnused();
        Totals totals = monthTotals.totals();
        requireWhole(totals, accountsDue);
        run.store().totals().replace(run.month(), totals);
        files.commit((name, sha256) -> run.store().csvFiles().put(run.month(), name, sha256));
    }

    private static List<BillHeader> nextPage(PagedCursor<BillHeader> headers) {
        List<BillHeader> page = new ArrayList<>();
        do {
            page.add(requireNonNull(headers.next()));
        } while (headers.peek() != null
                && !ExportPages.ends(page.get(page.size() - 1).id(), page.size()));
        return page;
    }

    private void take(Work.Page page, LongConsumer progress) {
        try {
            Iterator<ByteString> rows = page.getCsvRowsList().iterator();
            for (BillFile kind : BillFile.values()) {
                rows.next().writeTo(files.out(kind));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        monthTotals.add(TotalsFormat.read(page.getTotalsList()));
        accounts += page.getAccounts();
        progress.accept(page.getBills());
    }

    /** No account may be missed, and no money may appear or vanish between two months. */
    private void requireWhole(Totals totals, long accountsDue) {
        // An issued bill keeps its account, even if the input has lost it.
        if (Math.abs(accounts - accountsDue) > totals.flags(FlagKind.CHANGED_AFTER_ISSUE)) {
            throw new JobFailure("The input lists " + accountsDue + " accounts, but " + accounts + " have a result.");
        }
        YearMonth before = run.month().minusMonths(1);
        Money expected =
                totals.receivablesFrom(run.billedMonths().store(before).totals().of(before));
        if (!expected.equals(totals.dollars(Measure.RECEIVABLES))) {
            throw new JobFailure(
                    "The accounts' balances come to %s, but last month's with this month's charges, payments and adjustments come to %s."
                            .formatted(totals.dollars(Measure.RECEIVABLES).display(), expected.display()));
        }
    }

    @Override
    public void close() {
        files.close();
    }
}
