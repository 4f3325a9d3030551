package gasbill.job.step;

import gasbill.billing.Bill;
import gasbill.home.Folders;
import gasbill.output.csv.BillRows;
import gasbill.output.statement.StatementPaths;
import gasbill.store.BillHeader;
import gasbill.store.BillRow;
import gasbill.store.Digest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps export pages in work files, so that bills need not be read back: rating writes the pages as it goes, and a rerun
 * finds all but those that changed. A page is named by a digest of the bills in it, so a stale one is never found.
 */
final class ExportPages {
    private static final int AVERAGE_BITS = 8;
    private static final int MOST_BILLS = 1_000;

    private final MonthRun run;
    private final BillRows rows;
    private final Path dir;
    private final Set<Path> used = ConcurrentHashMap.newKeySet();

    private final List<Bill> rated = new ArrayList<>();
    private Digest ratedName;

    ExportPages(MonthRun run) {
        this.run = run;
        this.rows = new BillRows(run.reference(), run.options().statements() ? StatementPaths::of : id -> "");
        this.dir = Folders.create(run.partitioned().dir().resolveSibling("pages"));
        this.ratedName = emptyName();
    }

    /** Where a page ends depends on the id alone, so one account more or fewer changes one page only. */
    static boolean ends(String id, int bills) {
        return bills == MOST_BILLS || (id.hashCode() * 0x9E3779B9) >>> (Integer.SIZE - AVERAGE_BITS) == 0;
    }

    /** Takes a partition's bills in id order, on one thread. */
    void add(Bill bill, BillRow row) {
        rated.add(bill);
        addTo(ratedName, bill.id(), row.fingerprint(), row.printDigest());
        if (ends(bill.id(), rated.size())) {
            write(fileOf(ratedName), rated);
            rated.clear();
            ratedName = emptyName();
        }
    }

    /** The page of these stored bills, made from them if there is none. Safe for several threads. */
    ExportPage of(List<BillHeader> heads) {
        Digest name = emptyName();
        heads.forEach(head -> addTo(name, head.id(), head.fingerprint(), head.printDigest()));
        Path file = fileOf(name);
        used.add(file);
        return read(file).orElseGet(() -> write(file, run.store().bills().load(heads)));
    }

    void discardUnused() {
        Folders.list(dir).stream().filter(file -> !used.contains(file)).forEach(Folders::delete);
    }

    private Digest emptyName() {
        return new Digest()
                .add(run.fingerprint(run.month() + " " + run.options().statements()));
    }

    private static void addTo(Digest name, String id, UUID fingerprint, UUID printDigest) {
        name.add(id).add(fingerprint).add(printDigest);
    }

    private Path fileOf(Digest name) {
        return dir.resolve(name.result().toString());
    }

    private static Optional<ExportPage> read(Path file) {
        try {
            return Files.exists(file) ? ExportPage.fromBytes(Files.readAllBytes(file)) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ExportPage write(Path file, List<Bill> bills) {
        ExportPage page = ExportPage.of(bills, rows, run.reference().book());
        try {
            Files.write(file, page.toBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return page;
    }
}
