package gasbill.job.step;

import gasbill.billing.Bill;
import gasbill.home.Folders;
import gasbill.job.workfile.EntryReader;
import gasbill.job.workfile.EntryWriter;
import gasbill.job.workfile.WorkEntry;
import gasbill.output.csv.BillRows;
import gasbill.store.BillHeader;
import gasbill.store.BillRow;
import gasbill.store.format.Digest;
import gasbill.store.format.ValueFormat;
import gasbill.store.format.Work;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps the CSV rows and the totals of bills that stand together in work files, so that the bills need not be read back.
 * Rating writes the pages as it goes, and a rerun finds all but those that changed. A page is named by a digest of the
 * bills in it, so a stale one is never found.
 */
final class ExportPages {

    private static final int AVERAGE_BITS = 8;
    private static final int MOST_BILLS = 1_000;

    private final MonthRun run;
    private final BillRows rows;
    private final Path dir;
    private final Set<Path> used = ConcurrentHashMap.newKeySet();
    private ExportPageBuilder rated;
    private Digest ratedName;

    ExportPages(MonthRun run) {
        this.run = run;
        this.rows = new BillRows(run.reference(), run.options().statements());
        this.dir = Folders.create(run.partitioned().dir().resolveSibling("pages"));
        this.rated = new ExportPageBuilder(rows);
        this.ratedName = emptyName();
    }

    /** Where a page ends depends on the id alone, so one account more or fewer changes one page only. */
    static boolean ends(String id, int bills) {
        return bills == MOST_BILLS || (id.hashCode() * 0x9E3779B9) >>> (Integer.SIZE - AVERAGE_BITS) == 0;
    }

    /** Takes a partition's bills in id order, on one thread. */
    void add(Bill bill, BillRow row) {
        rated.add(bill);
        ratedName.add(bill.id()).add(row.fingerprint()).add(row.printDigest());
        if (ends(bill.id(), rated.bills())) {
            write(fileOf(ratedName), rated);
            rated = new ExportPageBuilder(rows);
            ratedName = emptyName();
        }
    }

    /** The page of these stored bills, made from them if there is none. Safe for several threads. */
    Work.Page of(List<BillHeader> headers) {
        Digest name = emptyName();
        headers.forEach(
                header -> name.add(header.id()).add(header.fingerprint()).add(header.printDigest()));
        Path file = fileOf(name);
        used.add(file);
        return EntryReader.onlyValueOf(file)
                .map(page -> ValueFormat.parse(Work.Page.parser(), page))
                .orElseGet(() -> {
                    ExportPageBuilder page = new ExportPageBuilder(rows);
                    run.store().bills().load(headers).forEach(page::add);
                    return write(file, page);
                });
    }

    void discardUnused() {
        Folders.list(dir).stream().filter(file -> !used.contains(file)).forEach(Folders::delete);
    }

    private Digest emptyName() {
        return run.fingerprint().add(run.month() + " " + run.options().statements());
    }

    private Path fileOf(Digest name) {
        return dir.resolve(name.result().toString());
    }

    private static Work.Page write(Path file, ExportPageBuilder bills) {
        Work.Page page = bills.build();
        try (EntryWriter out = new EntryWriter(file)) {
            out.write(new WorkEntry("page", page.toByteString()));
        }
        return page;
    }
}
