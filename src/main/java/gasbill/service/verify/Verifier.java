package gasbill.service.verify;

import static java.util.Objects.requireNonNull;

import gasbill.billing.journal.Totals;
import gasbill.billing.journal.TotalsBuilder;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.MonthPage;
import gasbill.billing.reference.ReferenceData;
import gasbill.home.BilledMonths;
import gasbill.home.HomeFolder;
import gasbill.home.ParallelTasks;
import gasbill.home.Refusal;
import gasbill.output.csv.BillFile;
import gasbill.output.csv.BillRows;
import gasbill.store.AccountHeader;
import gasbill.store.CsvFiles;
import gasbill.store.IdRange;
import gasbill.store.Runs;
import gasbill.store.Store;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVRecord;

/** Derives a month again from its stored bills, in one pass on all cores, and sets the result beside its tables and files. */
public final class Verifier {
    private static final int PAGE = 500;

    private record Page(
            FaultList faults, Map<BillFile, List<CSVRecord>> rows, Totals totals, int bills, LongStream statements) {}

    private final Store store;
    private final BilledMonths billedMonths;
    private final ReferenceData reference;
    private final Path out;
    private final BillRows rows;
    private final StatementCheck statements;
    private final FaultList faults = new FaultList();
    private final Map<BillFile, CsvMatch> files = new EnumMap<>(BillFile.class);
    private final LongStream.Builder printed = LongStream.builder();
    private final TotalsBuilder monthTotals;
    private long bills;
    private long statementCount;

    private Verifier(HomeFolder home, Store store, Runs.Row run) {
        this.store = store;
        this.billedMonths = BilledMonths.of(store, run.month());
        this.reference = billedMonths.reference(run.month());
        this.out = home.out(run.month());
        this.rows = new BillRows(reference, run.options().statements());
        this.statements = new StatementCheck(store, out, run.options());
        this.monthTotals = new TotalsBuilder(reference);
    }

    /**
     * Changes nothing, and takes no lock.
     *
     * @throws Refusal if the month is not billed to its end, or a run took it up meanwhile
     */
    public static Verification verify(HomeFolder home, Store store, YearMonth month) {
        BilledMonths.of(store, month).requireFinished(month);
        // The next month's run writes the files of open books, so it must have finished too.
        boolean booksOpen = store.openBooks().has(month);
        YearMonth writer =
                booksOpen && store.months().find(month.plusMonths(1)).isPresent() ? month.plusMonths(1) : month;
        BilledMonths.of(store, month).requireFinished(writer);
        long lastWrite = store.runs().last(writer).orElseThrow().id();
        Runs.Row run = store.runs().last(month).orElseThrow();
        Verification verdict = new Verifier(home, store, run).verify();
        if (store.runs().last(writer).orElseThrow().id() != lastWrite) {
            throw new Refusal("A run of " + writer + " started while " + (writer.equals(month) ? "it" : month)
                    + " was being verified. Verify it again when the run has ended.");
        }
        return verdict;
    }

    private Verification verify() {
        try {
            checkAll();
        } catch (IllegalArgumentException | ArithmeticException | DateTimeException impossible) {
            faults.add(
                    FaultList.Kind.BILL,
                    "A stored row holds a value that no run writes, so checking stopped: " + impossible.getMessage());
        }
        return new Verification(
                reference.month(),
                bills,
                statementCount,
                faults.lines(),
                faults.count(),
                faults.ofStoredData(),
                faults.damagedFiles());
    }

    private void checkAll() {
        Map<String, CsvFiles.Row> recorded = store.csvFiles().of(reference.month());
        try {
            for (BillFile file : BillFile.values()) {
                files.put(
                        file,
                        new CsvMatch(
                                out.resolve(file.fileName()), file.columns(), recorded.get(file.fileName()), faults));
            }
            readBills();
            files.values().forEach(CsvMatch::expectEnd);
        } finally {
            files.values().forEach(CsvMatch::close);
        }
        long[] known = printed.build().sorted().toArray();
        statementCount = known.length;
        store.issued()
                .unlikeTheirBills(reference.month())
                .forEach(id -> faults.add(
                        FaultList.Kind.BILL,
                        "Account " + id + ": its bill no longer has the amount due of the statement that was issued."));
        statements.findStrays(known, faults);
        statements.checkSummaries(reference.month(), faults);
        new LedgerCheck(billedMonths, reference, out, faults).check(monthTotals.totals());
    }

    private void readBills() {
        try (ParallelTasks<Page> pages = ParallelTasks.onAllCores(this::take)) {
            store.headers()
                    .eachPage(
                            reference.month(),
                            PAGE,
                            headers -> pages.submit(() -> page(headers.headers(), headers.range())));
            pages.finish();
        }
    }

    private Page page(List<AccountHeader> headers, IdRange range) {
        FaultList found = new FaultList();
        List<AccountMonth> readable = new ArrayList<>();
        new BillCheck(store, reference, found).check(headers, range, readable::add);
        MonthPage page =
                MonthPage.of(reference.month(), readable, store.ledger().postedLater(reference.month(), range));
        TotalsBuilder part = new TotalsBuilder(reference);
        part.add(page);
        Map<BillFile, List<CSVRecord>> text = new EnumMap<>(BillFile.class);
        rows.of(page, List.of(BillFile.values())).forEach((file, content) -> text.put(file, CsvMatch.parse(content)));
        return new Page(found, text, part.totals(), headers.size(), statements.check(headers, found));
    }

    private void take(Page page) {
        faults.addAll(page.faults());
        files.forEach((file, match) -> match.expect(requireNonNull(page.rows().get(file))));
        monthTotals.add(page.totals());
        page.statements().forEach(printed::add);
        bills += page.bills();
    }
}
