package gasbill.job.step;

import gasbill.billing.journal.Totals;
import gasbill.billing.journal.TotalsBuilder;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.value.Money;
import gasbill.home.ParallelTasks;
import gasbill.output.csv.BillFile;
import gasbill.output.csv.BillFileWriter;
import gasbill.output.csv.BillRows;
import gasbill.store.AccountHeader;
import gasbill.store.IdRange;
import gasbill.store.PagedCursor;
import gasbill.store.StoredAccount;
import java.io.Closeable;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/** Writes the per-account CSV files and derives the month's totals, in one pass over the stored accounts. */
final class CsvExport implements Closeable {
    private static final int PAGE = 500;

    private final MonthRun run;
    private final BillRows rows;
    private final TotalsBuilder monthTotals;
    private final BillFileWriter files;
    private long listed;

    private record Page(Map<BillFile, byte[]> rows, Totals totals, List<AccountHeader> accounts) {}

    CsvExport(MonthRun run) throws IOException {
        this.run = run;
        this.rows = new BillRows(run.reference(), run.options().statements());
        this.monthTotals = new TotalsBuilder(run.reference());
        this.files = new BillFileWriter(run.out(), List.of(BillFile.values()));
    }

    /**
     * @param accountsDue how many accounts the input lists
     * @param progress told of each page of accounts, and throws if the work is to stop
     */
    void write(long accountsDue, LongConsumer progress) throws IOException {
        PagedCursor<AccountHeader> headers = run.store().headers().of(run.month(), IdRange.ALL);
        int threads = run.options().threads();
        try (ParallelTasks<Page> parallel = new ParallelTasks<>(threads, 2 * threads, page -> take(page, progress))) {
            while (headers.peek() != null) {
                List<AccountHeader> next = headers.next(PAGE);
                parallel.submit(() -> pageOf(next));
            }
            parallel.finish();
        }
        Totals totals = monthTotals.totals();
        requireWhole(totals, accountsDue);
        run.store().totals().replace(run.month(), totals);
        files.commit((name, sha256) -> run.store().csvFiles().put(run.month(), name, sha256));
    }

    private Page pageOf(List<AccountHeader> headers) {
        BillRows.Sheets sheets = rows.newSheets();
        TotalsBuilder totals = new TotalsBuilder(run.reference());
        for (StoredAccount stored : run.store().records().figures(headers)) {
            AccountMonth account = stored.read();
            sheets.add(account);
            totals.add(account);
        }
        return new Page(sheets.bytes(), totals.totals(), headers);
    }

    private void take(Page page, LongConsumer progress) {
        files.write(page.rows());
        monthTotals.add(page.totals());
        listed += page.accounts().stream().filter(AccountHeader::listed).count();
        progress.accept(page.accounts().size());
    }

    /** No account may be missed, and no money may appear or vanish between two months. */
    private void requireWhole(Totals totals, long accountsDue) {
        if (listed != accountsDue) {
            throw new JobFailure("The input lists " + accountsDue + " accounts, but " + listed + " have a result.");
        }
        YearMonth before = run.month().minusMonths(1);
        Money expected =
                totals.receivablesFrom(run.billedMonths().store(before).totals().of(before));
        if (!expected.equals(totals.dollars(Totals.Measure.RECEIVABLES))) {
            throw new JobFailure(
                    "The accounts' balances come to %s, but last month's with this month's charges, payments and adjustments come to %s."
                            .formatted(
                                    totals.dollars(Totals.Measure.RECEIVABLES).display(), expected.display()));
        }
    }

    @Override
    public void close() {
        files.close();
    }
}
