package gasbill.job.step;

import com.google.protobuf.ByteString;
import gasbill.billing.Biller;
import gasbill.billing.account.Rebill;
import gasbill.billing.reference.ReferenceData;
import gasbill.home.BilledMonths;
import gasbill.home.DiskSync;
import gasbill.home.HomeFolder;
import gasbill.input.ReferenceFiles;
import gasbill.job.workfile.PartitionedInput;
import gasbill.output.statement.StatementPaths;
import gasbill.store.RunOptions;
import gasbill.store.Runs;
import gasbill.store.Store;
import gasbill.store.format.InputFormat;
import gasbill.store.format.Work;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the steps of one run share. A worker builds the same from the database and the home. */
public final class MonthRun {
    private static final int BILLS_IN_A_CHUNK = 1_000;

    private final long id;
    private final HomeFolder home;
    private final BilledMonths billedMonths;
    private final ReferenceData reference;
    private final RunOptions options;
    private final PartitionedInput partitioned;
    private final RunTemplates templates;
    private final Biller biller;
    private final Fingerprints fingerprints;
    private final DiskSync statementSync;
    private final ByteString rowsForEveryone;
    private final List<YearMonth> monthsReadAhead;
    private final boolean lastBooksOpen;
    private final boolean hasRecalls;

    public MonthRun(
            long id,
            HomeFolder home,
            BilledMonths billedMonths,
            ReferenceData reference,
            ReferenceFiles files,
            RunOptions options,
            PartitionedInput partitioned,
            RunTemplates templates) {
        this.id = id;
        this.home = home;
        this.billedMonths = billedMonths;
        this.reference = reference;
        this.options = options;
        this.partitioned = partitioned;
        this.templates = templates;
        this.biller = new Biller(reference, billedMonths, options.lastBillDate());
        this.fingerprints = new Fingerprints(
                files,
                reference.billDate(),
                options.lastBillDate(),
                billedMonths.notices().days().size());
        this.rowsForEveryone = partitioned.forEveryone();
        YearMonth firstRebilled =
                InputFormat.readToCheck("", InputFormat.parse(rowsForEveryone), reference.month())
                        .all(Rebill.class)
                        .stream()
                        .map(Rebill::month)
                        .min(Comparator.naturalOrder())
                        .orElse(reference.month());
        this.monthsReadAhead = Stream.iterate(
                        firstRebilled.minusMonths(1), reference.month()::isAfter, month -> month.plusMonths(1))
                .toList();
        YearMonth last = reference.month().minusMonths(1);
        this.lastBooksOpen = billedMonths.store(last).openBooks().has(last);
        this.hasRecalls = store().recalls().anyIn(reference.month());
        this.statementSync = new DiskSync(out().resolve(StatementPaths.FOLDER));
    }

    public long id() {
        return id;
    }

    public YearMonth month() {
        return reference.month();
    }

    public ReferenceData reference() {
        return reference;
    }

    public RunOptions options() {
        return options;
    }

    public BilledMonths billedMonths() {
        return billedMonths;
    }

    public Store store() {
        return billedMonths.store(month());
    }

    /** False in a dry run's first month, whose records can't name those of the real database. */
    boolean hasLastMonthBeside() {
        return store().equals(billedMonths.store(month().minusMonths(1)));
    }

    public PartitionedInput partitioned() {
        return partitioned;
    }

    public Path out() {
        return home.out(month());
    }

    RunTemplates templates() {
        return templates;
    }

    HomeFolder home() {
        return home;
    }

    boolean hasRecalls() {
        return hasRecalls;
    }

    /** Whether last month's books still take entries. */
    boolean lastBooksOpen() {
        return lastBooksOpen;
    }

    /** False if the month's run before this one was cut off, and so may not have forced its files to the disk. */
    boolean followsFinishedRun() {
        return store().runs().of(month()).stream()
                .filter(earlier -> earlier.id() < id)
                .findFirst()
                .filter(earlier -> earlier.outcome() != Runs.Outcome.DONE)
                .isEmpty();
    }

    DiskSync statementSync() {
        return statementSync;
    }

    /** The closed months that every account's bill needs, which end with last month. */
    List<YearMonth> monthsReadAhead() {
        return monthsReadAhead;
    }

    /** Each restated month makes a bill larger, so a chunk has fewer. */
    int billsInAChunk() {
        return Math.max(2, BILLS_IN_A_CHUNK / monthsReadAhead.size());
    }

    Biller biller() {
        return biller;
    }

    Fingerprints fingerprints() {
        return fingerprints;
    }

    /** @param billedBefore whether the account has earlier months, which the rows of {@code rebills.csv} for everyone then reach */
    Work.Input inputOf(ByteString rows, boolean billedBefore) {
        return InputFormat.parse(billedBefore ? rows.concat(rowsForEveryone) : rows);
    }
}
