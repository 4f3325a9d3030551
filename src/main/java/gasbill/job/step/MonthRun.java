package gasbill.job.step;

import com.google.protobuf.ByteString;
import gasbill.billing.Biller;
import gasbill.billing.account.Rebill;
import gasbill.billing.reference.ReferenceData;
import gasbill.home.BilledMonths;
import gasbill.home.DiskSync;
import gasbill.home.HomeFolder;
import gasbill.home.Release;
import gasbill.input.ReferenceFiles;
import gasbill.job.workfile.PartitionedInput;
import gasbill.output.file.WholeFile;
import gasbill.output.statement.StatementPaths;
import gasbill.store.BillHeader;
import gasbill.store.RunOptions;
import gasbill.store.Store;
import gasbill.store.format.Digest;
import gasbill.store.format.InputFormat;
import gasbill.store.format.Work;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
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
    private final UUID context;
    private final UUID gasDayContext;
    private final UUID weather;
    private final DiskSync statementSync;
    private final ByteString rowsForEveryone;
    private final List<YearMonth> monthsReadAhead;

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
        Digest digest =
                new Digest().add(Release.version()).add(reference.billDate().toString());
        // Every accrual depends on the weather, but only its last word is worth rating the month again for.
        boolean weatherCounts = reference.utility().settings().unbilled().accrued()
                && !options.lastBillDate().isBefore(reference.billDate());
        // Orders and prices arrive every day, and few accounts depend on them.
        Digest gasDays = new Digest();
        (weatherCounts ? files.files() : files.withoutWeather())
                .forEach((name, content) -> (ReferenceFiles.isAboutGasDays(name) ? gasDays : digest)
                        .add(name)
                        .add(content));
        this.context = digest.result();
        this.gasDayContext = gasDays.result();
        this.weather = new Digest().add(files.weather()).result();
        this.rowsForEveryone = partitioned.forEveryone();
        YearMonth firstRebilled = InputFormat.read("", InputFormat.parse(rowsForEveryone)).all(Rebill.class).stream()
                .map(Rebill::month)
                .min(Comparator.naturalOrder())
                .orElse(reference.month());
        this.monthsReadAhead = Stream.iterate(
                        firstRebilled.minusMonths(1), reference.month()::isAfter, month -> month.plusMonths(1))
                .toList();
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

    public PartitionedInput partitioned() {
        return partitioned;
    }

    public Path out() {
        return home.out(month());
    }

    RunTemplates templates() {
        return templates;
    }

    void writeCsv(String name, byte[] content) {
        store().csvFiles().put(month(), name, WholeFile.write(out().resolve(name), content));
    }

    DiskSync statementSync() {
        return statementSync;
    }

    /** Those of these bills whose statements are out. */
    Set<String> issuedAmong(List<BillHeader> inIdOrder) {
        return store().issued().among(inIdOrder);
    }

    /** The rows of {@code rebills.csv} that name no account. */
    ByteString rowsForEveryone() {
        return rowsForEveryone;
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

    /** Starts a digest with what every bill is computed from. */
    Digest fingerprint() {
        return new Digest().add(context);
    }

    /** A digest of all that an account's bill is computed from. Last month's bill is left out, since a closed month never changes. */
    Fingerprint fingerprintOf(Work.Input input) {
        Digest shared = InputFormat.mayHaveGasDays(input) ? fingerprint().add(gasDayContext) : fingerprint();
        return new Fingerprint(InputFormat.addTo(shared, input).result(), weather);
    }

    /** For a bill that is stored already, and now gets other accounts' data. */
    Fingerprint fingerprintOf(BillHeader stored) {
        return new Fingerprint(stored.fingerprint(), weather);
    }
}
