package gasbill.input;

import gasbill.billing.reference.Utility;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import gasbill.input.table.TableSource;
import gasbill.input.yaml.UtilityLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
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
    static final Pattern UTILITY_FILE = Pattern.compile("(?i)utility\\.ya?ml");

    private static final Pattern MONTH_FOLDER = Pattern.compile("\\d{4}-\\d\\d");
    private static final Pattern NOT_INPUT = Pattern.compile(
            "(?is)[.~].*|readme.*|thumbs\\.db|desktop\\.ini|__MACOSX|tariffs|decoupling|gasbill-home|" + MONTH_FOLDER);
    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(csv|csv\\.gz|xlsx)$");

    private final Path dir;
    private final YearMonth month;
    private final InputReport report;
    private final Map<FileKind, List<InputFile>> tables = new EnumMap<>(FileKind.class);
    private @Nullable InputFile utility;
    private @Nullable InputFile logo;
    private @Nullable InputFile lockboxFont;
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
        folder.list(month + "/").forEach(folder::take);
        return folder.tables;
    }

    /** The rider rates, taxes and settings of a folder that needs to hold nothing else. */
    static List<InputFile> rateFiles(Path dir, InputReport report) {
        InputFolder folder = new InputFolder(dir, YearMonth.from(LocalDate.EPOCH), report);
        if (folder.exists()) {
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
        Stream.concat(allTables(), Stream.concat(Stream.ofNullable(utility), namedFiles()))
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

    Optional<InputFile> file(FileKind kind) {
        return tables.getOrDefault(kind, List.of()).stream().findFirst();
    }

    YearMonth month() {
        return month;
    }

    Optional<InputFile> logo() {
        return Optional.ofNullable(logo);
    }

    Optional<InputFile> lockboxFont() {
        return Optional.ofNullable(lockboxFont);
    }

    private Stream<InputFile> namedFiles() {
        return Stream.concat(logo().stream(), lockboxFont().stream());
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
        List<InputFile> unread = new ArrayList<>();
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
        findNamedFiles();
        unread.forEach(this::warnUnread);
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
                    .map(path -> new InputFile(prefix + CellText.clean(nameOf(path)), path))
                    .sorted(Comparator.comparing(InputFolder::stem).thenComparing(InputFile::name))
                    .toList();
        } catch (IOException e) {
            report.refuse(TableSource.unreadable(folder.toString(), e));
            return List.of();
        }
    }

    /** Notes a file under its kind, and returns whether its name is that of an input file. */
    private boolean take(InputFile file) {
        boolean monthly = file.name().contains("/");
        if (UTILITY_FILE.matcher(file.name()).matches()) {
            if (utility != null) {
                refuseSecond(file, utility);
            } else if (isReadable(file)) {
                utility = file;
            }
            return true;
        }
        FileKind kind = FileKind.of(nameOf(file.path())).orElse(null);
        if (kind == null || kind.isMonthly() != monthly) {
            return false;
        }
        List<InputFile> ofKind = tables.computeIfAbsent(kind, any -> new ArrayList<>());
        Optional<InputFile> twin = ofKind.stream()
                .filter(other -> !kind.allowsMany()
                        || (stem(other).equals(stem(file))
                                && (!kind.hasEntries() || kind.isExactly(nameOf(file.path())))))
                .findFirst();
        if (twin.isPresent()) {
            refuseSecond(file, twin.get());
        } else if (isReadable(file)) {
            ofKind.add(kind.reader().isPresent() ? new AccountFile(file.name(), file.path(), kind, month) : file);
        }
        return true;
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

    /** The faults of utility.yaml itself are reported when it is read for the month. */
    private void findNamedFiles() {
        if (utility != null) {
            String yaml = utility.name();
            Optional<Utility> given = ReferenceFiles.bytesOf(utility, problem -> {})
                    .map(bytes -> UtilityLoader.load(yaml, bytes, problem -> {}));
            logo = given.map(Utility::logo)
                    .flatMap(named -> NamedFile.LOGO.find(dir, named, Origin.of(yaml), report))
                    .orElse(null);
            lockboxFont = given.map(Utility::lockbox)
                    .flatMap(lockbox -> NamedFile.FONT.find(dir, lockbox.font(), lockbox.origin(), report))
                    .orElse(null);
        }
    }

    private void warnUnread(InputFile file) {
        if (namedFiles().anyMatch(named -> named.path().startsWith(file.path().normalize()))) {
            return;
        }
        String letters = CellText.letters(nameOf(file.path()).split("\\.", 2)[0]);
        String remedy = Arrays.stream(FileKind.values())
                .filter(kind -> letters.contains(CellText.letters(kind.name()))
                        || CellText.withinTypos(letters, CellText.letters(kind.name()), 2))
                .findFirst()
                .map(kind -> "If it is meant to be read, save it as " + placeOf(kind) + ".")
                .orElse("If it is input, check its name. Otherwise move it out of the folder.");
        report.warn(new Problem(ProblemKind.UNREAD_FILE, Origin.of(file.name()), "nothing reads this. " + remedy));
    }

    private void require(FileKind kind) {
        if (!tables.containsKey(kind)) {
            refuse(
                    ProblemKind.MISSING_FILE,
                    placeOf(kind),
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
        InputTable.read(file.path(), kind.columns(), new InputReport(), row -> found[0] = true);
        return found[0];
    }

    private String placeOf(FileKind kind) {
        return (kind.isMonthly() ? month + "/" : "") + kind.fileName();
    }

    private static String stem(InputFile file) {
        return EXTENSION.matcher(file.name()).replaceFirst("").toLowerCase(Locale.ROOT);
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }
}
