package gasbill.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gasbill.billing.reference.ChartOfAccounts;
import gasbill.billing.reference.FileMappings;
import gasbill.billing.reference.Given;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Utility;
import gasbill.billing.reference.Weather;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import gasbill.input.table.TableSource;
import gasbill.input.yaml.TariffFiles;
import gasbill.input.yaml.TariffLoader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of all the small files that a month is billed against. Stored with the month, they give the same
 * {@link ReferenceData} years later, or on another machine.
 *
 * @param files by name in the input folder; and {@code book/NAME} for a shipped tariff, {@code tariffs/NAME} for the
 *     user's, {@code logo}, {@code lockbox-font} and {@code notice-font/N} for those files, and {@code weather} for the days kept of the weather
 * @param stored whether a month was billed on them already
 */
public record ReferenceFiles(SortedMap<String, byte[]> files, boolean stored) {
    private static final String SHIPPED = "book/";
    private static final String ADDED = "tariffs/";

    private static final String WEATHER = "weather";

    private static final int MOST_MEGABYTES = 16;

    public ReferenceFiles {
        files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
    }

    /** The files that are stored with a month. */
    public ReferenceFiles(SortedMap<String, byte[]> files) {
        this(files, true);
    }

    public static ReferenceFiles collect(InputFolder folder, @Nullable Path tariffsDir, InputReport report) {
        SortedMap<String, byte[]> files = withTariffs(folder.referenceFiles(), tariffsDir, report);
        folder.namedFiles()
                .forEach((name, file) -> bytesOf(file, report::refuse).ifPresent(bytes -> files.put(name, bytes)));
        Utility.Settings settings = utilityIn(files, fault -> {}).settings();
        if (settings.reads().estimateMissing() || settings.unbilled().accrued()) {

            folder.file(FileKind.WEATHER)
                    .ifPresent(
                            file -> files.put(WEATHER, WeatherFile.condense(file, folder.month(), settings, report)));
        }
        return new ReferenceFiles(files, false);
    }

    /** Only the tariffs, rider rates and taxes, for pricing a bill without a month. */
    public static ReferenceFiles ofRates(@Nullable Path inputDir, @Nullable Path tariffsDir, InputReport report) {
        return new ReferenceFiles(
                withTariffs(inputDir == null ? List.of() : InputFolder.rateFiles(inputDir, report), tariffsDir, report),
                false);
    }

    private static SortedMap<String, byte[]> withTariffs(
            List<InputFile> input, @Nullable Path tariffsDir, InputReport report) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        TariffFiles.shipped().forEach((name, bytes) -> files.put(SHIPPED + name, bytes));
        if (tariffsDir != null) {
            TariffFiles.in(tariffsDir, report::refuse).forEach((name, bytes) -> files.put(ADDED + name, bytes));
        }
        input.forEach(file -> bytesOf(file, report::refuse).ifPresent(bytes -> files.put(file.name(), bytes)));
        return files;
    }

    /** The days of the weather that are kept, which are none if nothing is estimated or accrued. */
    public byte[] weather() {
        return files.getOrDefault(WEATHER, new byte[0]);
    }

    /** The weather changes daily, and only estimated bills depend on it. */
    public SortedMap<String, byte[]> withoutWeather() {
        SortedMap<String, byte[]> others = new TreeMap<>(files);
        others.remove(WEATHER);
        return others;
    }

    /** The names of the files that have the orders or prices of gas days, or the actual cost of gas. */
    public Set<String> aboutGasMarket() {
        return namesOf(Set.of(FileKind.ENTITLEMENTS, FileKind.GAS_PRICES, FileKind.GAS_COSTS));
    }

    /** Whether the tariffs, rider rates and taxes are the same bytes in both, which is quicker to tell than to parse them. */
    public boolean hasTheRatesOf(ReferenceFiles other) {
        Set<FileKind> rates = Set.of(FileKind.RIDER_RATES, FileKind.TAXES);
        Set<String> tables = new HashSet<>(namesOf(rates));
        tables.addAll(other.namesOf(rates));
        return tables.stream()
                        .allMatch(name -> mappings()
                                .of(name)
                                .meaning()
                                .equals(other.mappings().of(name).meaning()))
                && Stream.concat(files.keySet().stream(), other.files.keySet().stream())
                        .filter(name -> name.startsWith(SHIPPED) || name.startsWith(ADDED) || tables.contains(name))
                        .allMatch(name -> Arrays.equals(files.get(name), other.files.get(name)));
    }

    /** The rows of a file like {@code rider-rates.csv}, wherever it lies. */
    public static List<RiderRate> riderRates(Path file, Utility.Settings settings, InputReport report) {
        Map<FileKind, TableSource> sources = Map.of(FileKind.RIDER_RATES, TableSource.of(file.toString(), file));
        return new RiderRateRows(new ReferenceTables(sources, FileKind::columns, settings, report)).rates();
    }

    /**
     * These files with one table written again as plain CSV.
     *
     * @param cells gives a row's new cells in the order of the columns, or none to leave it out
     */
    public SortedMap<String, byte[]> rewriting(FileKind kind, Columns columns, Function<Row, List<Object>> cells) {
        TableSource source = sourcesOf(tableNames(mappings())).get(kind);
        if (source == null) {
            return files;
        }
        List<String> lines = new ArrayList<>(List.of(String.join(",", Lists.map(columns.all(), Column::name))));
        InputTable.read(
                source,
                columns,
                utilityIn(files, fault -> {}).settings(),
                new InputReport(),
                row -> lines.add(CSVFormat.DEFAULT.format(cells.apply(row).toArray())));
        SortedMap<String, byte[]> rewritten = new TreeMap<>(files);
        rewritten.keySet().removeIf(name -> FileKind.of(name).equals(Optional.of(kind)) && !name.contains("/"));
        rewritten.put(kind.fileName(), (String.join("\n", lines) + "\n").getBytes(UTF_8));
        return rewritten;
    }

    public Optional<byte[]> logo() {
        return Optional.ofNullable(files.get(NamedFile.STORED_LOGO));
    }

    public Optional<byte[]> lockboxFont() {
        return Optional.ofNullable(files.get(NamedFile.STORED_LOCKBOX_FONT));
    }

    /** In the order in which {@code utility.yaml} names them. */
    public List<byte[]> noticeFonts() {
        return List.copyOf(under(NamedFile.STORED_NOTICE_FONTS).values());
    }

    /** Parses the files. If the report gains a refusal, the result lacks whatever was at fault. */
    public ReferenceData read(YearMonth month, LocalDate billDate, InputReport report) {
        return readWith(Map.of(), month, billDate, report);
    }

    /** As {@link #read}, with further tariff files on top of the month's own. */
    public ReferenceData readWith(
            Map<String, byte[]> tariffs, YearMonth month, LocalDate billDate, InputReport report) {
        Utility utility = utilityIn(files, report::refuse);
        Map<FileKind, String> names = tableNames(utility.files());
        ReferenceTables tables = new ReferenceTables(
                sourcesOf(names),
                kind -> kind.columnsFor(month).mappedBy(utility.files().of(names.getOrDefault(kind, ""))),
                utility.settings(),
                report);
        TariffBook book = new RiderRateRows(tables)
                .addedTo(TariffLoader.load(List.of(under(SHIPPED), under(ADDED), tariffs), report::refuse));
        new RateJumpCheck(report).check(book);
        new RiderBasisCheck(book, report).run();
        warnOfUnknownRiders(utility.ledger(), book, report);
        TaxRows taxes = new TaxRows(tables, book);
        ReferenceRows rows = new ReferenceRows(tables);
        EntitlementRows orders = new EntitlementRows(tables, book, month);
        return new ReferenceData(
                month,
                billDate,
                book,
                taxes.table(),
                orders.orders(),
                orders.prices(),
                rows.deferredCosts(),
                new GasCostRows(tables, book, month).costs(),
                rows.baselines(),
                new CreditRows(tables).rules(utility.noticeText()),
                rows.cycles(month),
                rows.thermFactors(),
                files.containsKey(WEATHER) ? WeatherFile.read(files.get(WEATHER)) : Weather.NONE,
                utility,
                daily -> {});
    }

    private static void warnOfUnknownRiders(ChartOfAccounts ledger, TariffBook book, InputReport report) {
        Map<String, Given> unknown = new HashMap<>(ledger.riders());
        book.schedules()
                .values()
                .forEach(schedule -> schedule.versions()
                        .values()
                        .forEach(version ->
                                version.riders().forEach(rider -> unknown.remove(ChartOfAccounts.riderKey(rider)))));
        unknown.forEach((rider, number) -> report.warn(new Problem(
                ProblemKind.UNUSED_MAPPING,
                number.origin(),
                "no schedule has rider " + rider + ", so nothing posts to " + number.text()
                        + ". Correct the key, or remove it.")));
    }

    static Optional<byte[]> bytesOf(InputFile file, Consumer<Problem> faults) {
        try (InputStream in = Files.newInputStream(file.path())) {
            byte[] bytes = in.readNBytes(MOST_MEGABYTES << 20);
            if (in.read() < 0) {
                return Optional.of(bytes);
            }
            faults.accept(new Problem(
                    ProblemKind.FILE_TOO_LARGE,
                    Origin.of(file.name()),
                    "it passes the limit of " + MOST_MEGABYTES + " MB. Check that it is the right file."));
        } catch (IOException e) {
            faults.accept(TableSource.unreadable(file.name(), e));
        }
        return Optional.empty();
    }

    private static Utility utilityIn(Map<String, byte[]> files, Consumer<Problem> faults) {
        return files.entrySet().stream()
                .filter(file -> UtilityFile.isCalled(file.getKey()))
                .findFirst()
                .map(file -> UtilityFile.load(file.getKey(), file.getValue(), faults))
                .orElse(Utility.UNKNOWN);
    }

    private FileMappings mappings() {
        return utilityIn(files, fault -> {}).files();
    }

    private Set<String> namesOf(Set<FileKind> kinds) {
        Map<FileKind, String> names = tableNames(mappings());
        names.keySet().retainAll(kinds);
        return Set.copyOf(names.values());
    }

    private Map<FileKind, String> tableNames(FileMappings mappings) {
        Map<FileKind, String> names = new EnumMap<>(FileKind.class);
        for (String name : files.keySet()) {
            if (Stream.of(SHIPPED, ADDED, NamedFile.STORED_NOTICE_FONTS).noneMatch(name::startsWith)
                    && !UtilityFile.isCalled(name)
                    && !Set.of(NamedFile.STORED_LOGO, NamedFile.STORED_LOCKBOX_FONT, WEATHER)
                            .contains(name)) {
                FileKind.of(name, mappings).ifPresent(kind -> names.put(kind, name));
            }
        }
        return names;
    }

    private Map<FileKind, TableSource> sourcesOf(Map<FileKind, String> names) {
        Map<FileKind, TableSource> sources = new EnumMap<>(FileKind.class);
        names.forEach((kind, name) -> {
            byte[] bytes = requireNonNull(files.get(name));
            sources.put(kind, stored ? TableSource.stored(name, bytes) : TableSource.of(name, bytes));
        });
        return sources;
    }

    private SortedMap<String, byte[]> under(String prefix) {
        SortedMap<String, byte[]> found = new TreeMap<>();
        files.forEach((name, bytes) -> {
            if (name.startsWith(prefix)) {
                found.put(name.substring(prefix.length()), bytes);
            }
        });
        return found;
    }
}
