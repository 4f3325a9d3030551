package gasbill.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.account.AccountRow;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** An input folder for March 2021 that a test fills and then reads as the job would. */
final class Folder {
    static final YearMonth MARCH = YearMonth.of(2021, 3);

    record Keyed(String id, AccountRow row) {}

    record Read(
            InputFolder folder, ReferenceFiles files, ReferenceData reference, List<Keyed> rows, InputReport report) {

        <T extends AccountRow> List<T> rows(Class<T> kind) {
            return rows.stream()
                    .map(Keyed::row)
                    .filter(kind::isInstance)
                    .map(kind::cast)
                    .toList();
        }

        List<String> refusals() {
            return lines(report.refusals());
        }

        List<String> warnings() {
            return lines(report.warnings());
        }

        List<String> holds() {
            return lines(report.holds());
        }

        private static List<String> lines(List<InputReport.Group> groups) {
            return groups.stream()
                    .map(group -> group.first().code() + " " + group)
                    .toList();
        }
    }

    private final Path dir;

    private Folder(Path dir) {
        this.dir = dir;
    }

    static Folder empty(Path dir) {
        return new Folder(dir);
    }

    /** With the two required files, each no more than a header. */
    static Folder least(Path dir) {
        return empty(dir).with(FileKind.ACCOUNTS).with(FileKind.USAGE);
    }

    static String placeOf(FileKind kind) {
        return (kind.isMonthly() ? MARCH + "/" : "") + kind.fileName();
    }

    /** Rows under the kind's full header. */
    Folder with(FileKind kind, String... rows) {
        return with(placeOf(kind), String.join(",", kind.columns().names()) + "\n" + String.join("\n", rows) + "\n");
    }

    Folder with(String name, String text) {
        return with(name, text.getBytes(UTF_8));
    }

    Folder with(String name, byte[] bytes) {
        try {
            Files.createDirectories(dir.resolve(name).getParent());
            Files.write(dir.resolve(name), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Read read() {
        InputReport report = new InputReport();
        InputFolder folder = InputFolder.open(dir, MARCH, report);
        folder.requireUsage();
        ReferenceFiles files = ReferenceFiles.collect(folder, null, report);
        ReferenceData reference = withoutNeedlessBook(files).read(MARCH, LocalDate.of(2021, 4, 1), report);
        List<Keyed> rows = new ArrayList<>();
        RowSink sink = new RowSink() {
            @Override
            public void row(String id, AccountRow row) {
                rows.add(new Keyed(id, row));
            }

            @Override
            public void problem(String id, Problem problem) {
                report.hold(id, problem);
            }
        };
        folder.accountFiles().forEach(file -> file.read(reference.utility().settings(), "operations", sink, report));
        return new Read(folder, files, reference, rows, report);
    }

    /** Parsing the tariff book would take most of each test's time, and only three files are checked against it. */
    private static ReferenceFiles withoutNeedlessBook(ReferenceFiles files) {
        SortedMap<String, byte[]> kept = new TreeMap<>(files.files());
        if (kept.keySet().stream().noneMatch(name -> name.matches("(?i).*(rider-rates|entitlements|gas-prices).*"))) {
            kept.keySet().removeIf(name -> name.startsWith("book/"));
        }
        return new ReferenceFiles(kept, files.stored());
    }
}
