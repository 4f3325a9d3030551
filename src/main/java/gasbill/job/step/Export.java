package gasbill.job.step;

import gasbill.billing.Bill;
import gasbill.billing.ledger.Tally;
import gasbill.billing.ledger.Totals;
import gasbill.billing.ledger.Totals.Measure;
import gasbill.billing.value.Money;
import gasbill.job.home.Parallel;
import gasbill.output.csv.BillFile;
import gasbill.output.csv.BillRows;
import gasbill.output.file.WholeFile;
import gasbill.output.statement.StatementPaths;
import gasbill.store.BillHead;
import gasbill.store.Cursor;
import gasbill.store.IdRange;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/** Writes the per-account CSV files and derives the month's totals, in one pass over the stored bills. */
final class Export implements Closeable {
    private static final int PAGE = 500;

    private record Page(Map<BillFile, byte[]> rows, Totals totals, int bills, long accounts) {}

    private final MonthRun run;
    private final BillRows rows;
    private final Tally tally;
    private final Map<BillFile, WholeFile> files = new EnumMap<>(BillFile.class);
    private long accounts;

    Export(MonthRun run) {
        this.run = run;
        this.rows = new BillRows(run.reference(), run.options().statements() ? StatementPaths::of : id -> "");
        this.tally = new Tally(run.reference().book());
    }

    /**
     * @param accountsDue how many accounts the input lists
     * @param progress told of each page of bills, and throws if the work is to stop
     */
    void write(long accountsDue, LongConsumer progress) throws IOException {
        for (BillFile file : BillFile.values()) {
            WholeFile out = new WholeFile(run.out().resolve(file.fileName()));
            files.put(file, out);
            out.out().write(file.header());
        }
        Cursor<BillHead> heads = run.store().bills().heads(run.month(), IdRange.ALL);
        int threads = run.options().threads();
        try (Parallel<Page> pages = new Parallel<>(threads, 2 * threads, page -> take(page, progress))) {
            while (heads.peek() != null) {
                List<BillHead> next = heads.next(PAGE);
                pages.submit(() -> page(next));
            }
            pages.finish();
        }
        Totals totals = tally.totals();
        requireWhole(totals, accountsDue);
        run.store().totals().replace(run.month(), totals);
        for (WholeFile file : files.values()) {
            file.commit();
        }
    }

    private Page page(List<BillHead> heads) {
        List<Bill> bills = run.store().bills().load(heads);
        Map<BillFile, byte[]> text = new EnumMap<>(BillFile.class);
        for (BillFile file : BillFile.values()) {
            text.put(file, rows.of(file, bills));
        }
        Tally part = new Tally(run.reference().book());
        bills.forEach(part::add);
        return new Page(
                text,
                part.totals(),
                bills.size(),
                bills.stream()
                        .filter(bill -> bill.input().account().isPresent())
                        .count());
    }

    private void take(Page page, LongConsumer progress) {
        try {
            for (Map.Entry<BillFile, WholeFile> file : files.entrySet()) {
                file.getValue().out().write(page.rows().get(file.getKey()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        tally.add(page.totals());
        accounts += page.accounts();
        progress.accept(page.bills());
    }

    /** No account may be missed, and no money may appear or vanish between two months. */
    private void requireWhole(Totals totals, long accountsDue) {
        if (accounts != accountsDue) {
            throw new JobFault("The input lists " + accountsDue + " accounts, but " + accounts + " have a result.");
        }
        YearMonth before = run.month().minusMonths(1);
        Money expected =
                totals.receivablesFrom(run.books().store(before).totals().of(before));
        if (!expected.equals(totals.dollars(Measure.RECEIVABLES))) {
            throw new JobFault(
                    "The accounts' balances come to %s, but last month's with this month's charges and payments come to %s."
                            .formatted(totals.dollars(Measure.RECEIVABLES).display(), expected.display()));
        }
    }

    @Override
    public void close() throws IOException {
        for (WholeFile file : files.values()) {
            file.close();
        }
    }
}
