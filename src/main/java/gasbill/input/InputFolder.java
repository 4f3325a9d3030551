package gasbill.input;

import gasbill.billing.reference.FileMapping;
import gasbill.billing.reference.Utility;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import gasbill.input.table.TableReader;
import gasbill.input.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that one month is billed from: those in {@code DIR}, and those in {@code DIR/YYYY-MM}. */
public final class InputFolder {

    private static final Pattern MONTH_FOLDER = Pattern.compile("\\d{4}-\\d\\d");
    private static final Pattern NOT_INPUT = Pattern.compile(
            "(?is)[.~].*|readme.*|thumbs\\.db|desktop\\.ini|__MACOSX|tariffs|decoupling|gasbill-home|" + MONTH_FOLDER);
    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(csv|csv\\.gz|xlsx)$");

    private final Path dir;
    private final YearMonth month;
    private final InputReport report;
    private final Map<FileKind, List<InputFile>> tables = new EnumMap<>(FileKind.class);
    private final List<InputFile> unread = new ArrayList<>();
    private Utility settings = Utility.UNKNOWN;
    private @Nullable InputFile utility;
    private Map<String, InputFile> namedFiles = Map.of();
    private boolean isInputFolder;

    private InputFolder(Path dir, YearMonth month, InputReport report) {
        this.dir = dir;
        this.month = month;
        this.report = report;
    }

    /** Reports whatever the listing alone shows to be wrong. A file at fault is left out. */
    public static InputFolder open(Path dir, YearMonth month, InputReport report) {
        InputFolder folder = new InputFolder(dir, month, report);
        if (folder.exists()) {
            folder.findFiles();
        }
        return folder;
    }

    /** The files in one month's own folder, by kind. A folder that is gone has none. */
    public static Map<FileKind, List<InputFile>> filesOf(Path dir, YearMonth month) {
        InputFolder folder = new InputFolder(dir, month, new InputReport());
        folder.findUtility();
        folder.list(month + "/").forEach(folder::take);
        return folder.tables;
    }

    /** The rider rates, taxes and settings of a folder that needs to hold nothing else. */
    static List<InputFile> rateFiles(Path dir, InputReport report) {
        InputFolder folder = new InputFolder(dir, YearMonth.from(LocalDate.EPOCH), report);
        if (folder.exists()) {
            folder.findUtility();
            folder.list("").forEach(folder::take);
        }
        return Stream.concat(
                        Stream.of(FileKind.RIDER_RATES, FileKind.TAXES).flatMap(kind -> folder.file(kind).stream()),
                        Stream.ofNullable(folder.utility))
                .toList();
    }

    /** A month needs a usage file once its first bill date has come. */
    public void requireUsage() {
        if (isInputFolder) {
            require(FileKind.USAGE);
        }
    }

    /** The files with rows for accounts, in the order of {@link FileKind} and then by name. */
    public List<AccountFile> accountFiles() {
        return allTables()
                .filter(AccountFile.class::isInstance)
                .map(AccountFile.class::cast)
                .toList();
    }

    /** The SHA-256 of every file that is read, by name. */
    public SortedMap<String, String> digests() {
        SortedMap<String, String> digests = new TreeMap<>();
        Stream.concat(allTables(), Stream.concat(Stream.ofNullable(utility), namedFiles.values().stream()))
                .forEach(file -> digests.put(file.name(), file.sha256()));
        return digests;
    }

    /** The small tables that every month reads, and {@code utility.yaml}. */
    List<InputFile> referenceFiles() {
        Stream<InputFile> small = tables.entrySet().stream()
                .filter(each ->
                        each.getKey().reader().isEmpty() && !each.getKey().isForEstimates())
                .flatMap(each -> each.getValue().stream());
        return Stream.concat(small, Stream.ofNullable(utility)).toList();
    }

    /** Entries for {@code files} in {@code utility.yaml}, for each table that is unread or has headers that are not known. */
    public List<String> mappingToStartFrom() {
        var starter = new StarterMapping();
        unread.forEach(starter::addUnread);
        tables.forEach((kind, files) ->
                Lists.filter(files, file -> file.mapping().isNone()).forEach(file -> starter.addIfUnknown(file, kind)));
        return starter.lines();
    }

    Optional<InputFile> file(FileKind kind) {
        return tables.getOrDefault(kind, List.of()).stream().findFirst();
    }

    YearMonth month() {
        return month;
    }

    /** The logo and fonts, by the names under which a month stores them. */
    Map<String, InputFile> namedFiles() {
        return namedFiles;
    }

    private boolean exists() {
        if (!Files.isDirectory(dir)) {
            refuse(
                    ProblemKind.MISSING_FOLDER,
                    dir.toString(),
                    "there is no such folder. Check the name of the input folder.");
        }
        return Files.isDirectory(dir);
    }

    private void findFiles() {
        findUtility();
        for (String prefix : List.of("", month + "/")) {
            for (InputFile file : list(prefix)) {
                if (!take(file)) {
                    unread.add(file);
                }
            }
        }
        if (isOneMonthsFolder()) {
            refuse(
                    ProblemKind.MISSING_FOLDER,
                    dir.toString(),
                    "this is one month's folder. Give --input the folder above it, which holds accounts.csv.");
            return;
        }
        isInputFolder = true;
        if (utility != null) {
            namedFiles = NamedFile.allIn(dir, settings, Origin.of(utility.name()), report);
        }
        unread.removeIf(file -> namedFiles.values().stream()
                .anyMatch(named -> named.path().startsWith(file.path().normalize())));
        unread.forEach(this::warnUnread);
        settings.files().all().forEach(this::warnIfUnused);
        require(FileKind.ACCOUNTS);
        tables.forEach(this::dropRepeated);
    }

    /** An input folder may be named for its month too, so the name alone does not tell. */
    private boolean isOneMonthsFolder() {
        return tables.isEmpty()
                && MONTH_FOLDER
                        .matcher(nameOf(dir.toAbsolutePath().normalize()))
                        .matches();
    }

    private Stream<InputFile> allTables() {
        return tables.values().stream().flatMap(List::stream);
    }

    private List<InputFile> list(String prefix) {
        Path folder = dir.resolve(prefix);
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.filter(path -> !NOT_INPUT.matcher(nameOf(path)).matches())
                    .map(path -> fileAt(prefix + CellText.clean(nameOf(path)), path))
                    .sorted(Comparator.comparing(InputFolder::stem).thenComparing(InputFile::name))
                    .toList();
        } catch (IOException e) {
            report.refuse(TableSource.unreadable(folder.toString(), e));
            return List.of();
        }
    }

    private InputFile fileAt(String name, Path path) {
        return new InputFile(name, path, settings.files().of(name));
    }

    /** It comes first, since it says what the other files are. Its own faults are reported when it is read for the month. */
    private void findUtility() {
        for (InputFile file : Lists.filter(list(""), each -> UtilityFile.isCalled(each.name()))) {
            if (utility != null) {
                refuseSecond(file, utility);
            } else if (isReadable(file)) {
                utility = file;
                settings = ReferenceFiles.bytesOf(file, fault -> {})
                        .map(bytes -> UtilityFile.load(file.name(), bytes, fault -> {}))
                        .orElse(Utility.UNKNOWN);
            }
        }
        report.useNamesOf(settings.files());
    }

    /** Notes a file under its kind, and returns whether its name is that of an input file. */
    private boolean take(InputFile file) {
        FileKind kind = FileKind.of(file.name(), settings.files()).orElse(null);
        if (UtilityFile.isCalled(file.name()) || kind == null || isUsersOwn(file, kind)) {
            return UtilityFile.isCalled(file.name());
        }
        List<FileMapping> mappings = settings.files().matching(file.name());
        List<InputFile> ofKind = tables.computeIfAbsent(kind, any -> new ArrayList<>());
        Optional<InputFile> twin =
                ofKind.stream().filter(other -> areTwins(kind, file, other)).findFirst();
        if (mappings.size() > 1) {
            report.refuse(new Problem(
                    ProblemKind.BAD_UTILITY,
                    mappings.get(1).origin(),
                    "%s matches both this name and the one on line %s. Change one of the two, so that each file has one entry."
                            .formatted(file.name(), mappings.get(0).origin().line())));
        } else if (twin.isPresent()) {
            refuseSecond(file, twin.get());
        } else if (isReadable(file)) {
            ofKind.add(kind.reader().isPresent() ? new AccountFile(file, kind, month) : file);
        }
        return true;
    }

    private static boolean isUsersOwn(InputFile file, FileKind kind) {
        return kind.isRecent()
                && file.mapping().isNone()
                && TableReader.lacksColumns(TableSource.of(file.name(), file.path()), kind.columns());
    }

    /** Whether only one of two files of a kind can be read. */
    private static boolean areTwins(FileKind kind, InputFile file, InputFile other) {
        boolean mapped = !file.mapping().isNone() || !other.mapping().isNone();
        return !(mapped ? kind.allowsManyMapped() : kind.allowsMany())
                || (stem(other).equals(stem(file)) && (!kind.hasEntries() || kind.isExactly(nameOf(file.path()))));
    }

    private void refuseSecond(InputFile file, InputFile first) {
        refuse(
                ProblemKind.DUPLICATE_FILE,
                file.name(),
                first.name() + " is there too, and only one of them can be read. Remove the other.");
    }

    private void refuse(ProblemKind kind, String file, String message) {
        report.refuse(new Problem(kind, Origin.of(file), message));
    }

    private boolean isReadable(InputFile file) {
        if (Files.isRegularFile(file.path()) && Files.isReadable(file.path())) {
            return true;
        }
        refuse(
                ProblemKind.UNREADABLE_FILE,
                file.name(),
                "it is a folder, a broken link or a file that this user may not read. Put a readable file there.");
        return false;
    }

    private void warnUnread(InputFile file) {
        report.warn(UnreadFiles.warningOf(file, month, settings.files()));
    }

    private void warnIfUnused(FileMapping mapping) {
        if (allTables().noneMatch(file -> mapping.matches(file.name()))) {
            report.warn(new Problem(
                    ProblemKind.UNUSED_MAPPING,
                    mapping.origin(),
                    "no file in %s is named %s. If one has come, correct its name or this one."
                            .formatted(
                                    mapping.monthly() ? "the folder " + month : "the input folder", mapping.name())));
        }
    }

    private void require(FileKind kind) {
        if (!tables.containsKey(kind)) {
            refuse(
                    ProblemKind.MISSING_FILE,
                    kind.placeIn(month),
                    "there is no such file in " + dir + ". Add it, or check the input folder and the month.");
        }
    }

    private void dropRepeated(FileKind kind, List<InputFile> files) {
        if (files.size() == 1 || kind.hasEntries()) {
            return;
        }
        Map<String, InputFile> byContent = new HashMap<>();
        for (InputFile file : List.copyOf(files)) {
            InputFile same = byContent.putIfAbsent(file.sha256(), file);
            if (same != null && hasRows(kind, file)) {
                files.remove(file);
                refuse(
                        ProblemKind.DUPLICATE_FILE,
                        file.name(),
                        "it is the same file as " + same.name() + ". Remove one of them.");
            }
        }
    }

    /** Two files with no rows are identical, which does no harm. */
    private static boolean hasRows(FileKind kind, InputFile file) {
        boolean[] found = {false};
        InputTable.read(
                file.path(), kind.columns().mappedBy(file.mapping()), new InputReport(), row -> found[0] = true);
        return found[0];
    }

    private static String stem(InputFile file) {
        return EXTENSION.matcher(file.name()).replaceFirst("").toLowerCase(Locale.ROOT);
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }
}
