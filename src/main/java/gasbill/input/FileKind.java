package gasbill.input;

import gasbill.billing.account.AccountRow;
import gasbill.billing.reference.FileMappings;
import gasbill.input.cell.CellText;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Each table of the input folder. Those with rows for accounts are read in this order. */
@SuppressWarnings("ImmutableEnumChecker") // Columns are immutable, and readers have no state.
public enum FileKind {
    ACCOUNTS(Place.DIR, Count.ONE, Size.ANY, AccountRows.ACCOUNTS, AccountRows::account),
    POOLS(Place.DIR, Count.ONE, Size.ANY, AccountRows.POOLS, AccountRows::pool),
    SCHEDULE_CHANGES(Place.DIR, Count.ONE, Size.ANY, AccountRows.SCHEDULE_CHANGES, AccountRows::scheduleChange),
    HISTORY(Place.DIR, Count.ONE, Size.ANY, UsageRows.HISTORY, UsageRows::history),
    PROGRAMS(Place.DIR, Count.ONE, Size.ANY, ReceivableRows.PROGRAMS, ReceivableRows::program),
    PROTECTIONS(Place.DIR, Count.ONE, Size.IN_MEMORY, ReceivableRows.PROTECTIONS, ReceivableRows::protection),
    QUANTITIES(Place.DIR, Count.ONE, Size.ANY, AccountRows.QUANTITIES, AccountRows::quantity),
    USAGE(Place.MONTH, Count.MANY, Size.ANY, UsageRows.USAGE, UsageRows::usageOrPresentRead),
    DAILY(Place.MONTH, Count.ONE, Size.ANY, UsageRows.DAILY, UsageRows::gasDay),
    CHARGES(Place.MONTH, Count.ONE, Size.ANY, AccountRows.CHARGES, AccountRows::charge),
    PAYMENTS(Place.MONTH, Count.MANY, Size.ANY, ReceivableRows.PAYMENTS, ReceivableRows::payment),
    ADJUSTMENTS(Place.MONTH, Count.MANY, Size.IN_MEMORY, ReceivableRows.ADJUSTMENTS, ReceivableRows::adjustment),
    APPROVALS(Place.MONTH, Count.ONE, Size.IN_MEMORY, AccountRows.APPROVALS, AccountRows::approval),
    REBILLS(Place.MONTH, Count.ONE, Size.ANY, RebillRows.COLUMNS, new RebillRows()),
    CORRECTIONS(Place.MONTH, Count.ONE, Size.ANY, UsageRows.CORRECTIONS, UsageRows::correction),

    RIDER_RATES(Place.DIR, Size.IN_MEMORY, RiderRateRows.COLUMNS),
    TAXES(Place.DIR, Size.IN_MEMORY, TaxRows.COLUMNS),
    LATE_CHARGES(Place.DIR, Size.IN_MEMORY, LateChargeRows.COLUMNS),
    DEPOSIT_RATES(Place.DIR, Size.IN_MEMORY, CreditRows.DEPOSIT_RATES),
    NOTICE_STEPS(Place.DIR, Size.IN_MEMORY, CreditRows.NOTICE_STEPS),
    DECOUPLING_BASELINE(Place.DIR, Size.IN_MEMORY, ReferenceRows.BASELINES),
    DEFERRED_GAS_COSTS(Place.DIR, Size.IN_MEMORY, ReferenceRows.DEFERRED_COSTS),
    GAS_COSTS(Place.DIR, Size.IN_MEMORY, GasCostRows.COLUMNS),
    ENTITLEMENTS(Place.MONTH, Size.IN_MEMORY, EntitlementRows.ORDERS),
    GAS_PRICES(Place.MONTH, Size.IN_MEMORY, EntitlementRows.PRICES),
    CYCLES(Place.DIR, Size.IN_MEMORY, ReferenceRows.CYCLES),
    THERM_FACTORS(Place.DIR, Size.IN_MEMORY, ReferenceRows.THERM_FACTORS),
    WEATHER(Place.DIR, Size.ANY, WeatherFile.COLUMNS);

    private enum Place {
        DIR,
        MONTH
    }

    private enum Count {
        ONE,
        MANY
    }

    /** Rows that are held in memory are limited in number. The others are streamed, or sorted on disk. */
    private enum Size {
        ANY,
        IN_MEMORY
    }

    private static final int MOST_ROWS_IN_MEMORY = 100_000;
    private static final Pattern TABLE_FILE = Pattern.compile("(?i)(.+?)\\.(csv|csv\\.gz|xlsx)");

    private final Place place;
    private final Count count;
    private final Size size;
    private final Columns columns;
    private final @Nullable RowReader reader;

    FileKind(Place place, Count count, Size size, Columns columns, @Nullable RowReader reader) {
        this.place = place;
        this.count = count;
        this.size = size;
        this.columns = columns;
        this.reader = reader;
    }

    FileKind(Place place, Count count, Size size, Columns columns, Function<Row, AccountRow> reader) {
        this(place, count, size, columns, (row, options) -> reader.apply(row));
    }

    /** A reference table, which {@link ReferenceFiles} reads as a whole. */
    FileKind(Place place, Size size, Columns columns) {
        this(place, Count.ONE, size, columns, (RowReader) null);
    }

    /** Such as {@code rider-rates.csv}. */
    public String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".csv";
    }

    /** Its own name from the top of the input folder. */
    public String placeIn(YearMonth month) {
        return (isMonthly() ? month + "/" : "") + fileName();
    }

    /** Whether it lies in {@code DIR/YYYY-MM}, not in {@code DIR}. */
    public boolean isMonthly() {
        return place == Place.MONTH;
    }

    /** Whether every file whose name starts with this kind's is read, as {@code usage*.csv} are. */
    boolean allowsMany() {
        return count == Count.MANY;
    }

    /** Whether a mapping may name several files. In the top folder, a second would be an older export of the same. */
    boolean allowsManyMapped() {
        return isMonthly() && reader != null;
    }

    /** Whether it came after release 2.0.0, so that a user's own file may already have its name. */
    boolean isRecent() {
        return Set.of(THERM_FACTORS, PROTECTIONS, DEPOSIT_RATES, NOTICE_STEPS, GAS_COSTS)
                .contains(this);
    }

    /** Whether its rows are ledger entries. Each has an id that posts once, so such files may overlap. */
    public boolean hasEntries() {
        return this == PAYMENTS || this == ADJUSTMENTS;
    }

    /** Whether the file has this kind's own name, with nothing added. */
    boolean isExactly(String fileName) {
        return stemOf(fileName).equals(CellText.letters(name()));
    }

    long mostRows() {
        return size == Size.IN_MEMORY ? MOST_ROWS_IN_MEMORY : Long.MAX_VALUE;
    }

    /** Such a file is read only if missed reads or unbilled gas are estimated. */
    boolean isForEstimates() {
        return this == WEATHER;
    }

    /** It is empty unless the rows belong to accounts. */
    Optional<RowReader> reader() {
        return Optional.ofNullable(reader);
    }

    public Columns columns() {
        return columns;
    }

    Columns columnsFor(YearMonth month) {
        return columns.in(month);
    }

    /** The kind of a file that lies where it belongs, by the user's mapping or else by its name. */
    static Optional<FileKind> of(String file, FileMappings mappings) {
        return of(mappings.ownNameOf(file)).filter(kind -> kind.isMonthly() == file.contains("/"));
    }

    /** The kind of a file with this name, wherever it lies. Letter case and punctuation don't count. */
    static Optional<FileKind> of(String fileName) {
        String stem = stemOf(fileName);
        return Arrays.stream(values()).filter(kind -> kind.isCalled(stem)).findFirst();
    }

    private boolean isCalled(String stem) {
        String own = CellText.letters(name());
        return allowsMany() ? stem.startsWith(own) : stem.equals(own);
    }

    private static String stemOf(String fileName) {
        Matcher name = TABLE_FILE.matcher(fileName);
        return name.matches() ? CellText.letters(name.group(1)) : "";
    }
}
