package gasbill.service.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.home.RecordedFile;
import gasbill.store.CsvFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;

/**
 * Reads one of a month's CSV files in step with the rows that the stored bills give, and names the first that differs.
 * Cells are matched by column name, so a file from before a column was added still agrees.
 */
final class CsvMatch implements AutoCloseable {

    private final Path file;
    private final String name;
    private final List<String> columns;
    private final CsvFiles.Row recorded;
    private final FaultList faults;
    private List<String> header = List.of();
    private @Nullable CSVParser parser;
    private Iterator<CSVRecord> rows = Collections.emptyIterator();

    /**
     * @param columns those that this release writes
     * @param recorded null for a kind of file that is newer than the month, and so was never written
     */
    CsvMatch(Path file, List<String> columns, CsvFiles.@Nullable Row recorded, FaultList faults) {
        this.file = file;
        this.name = String.valueOf(file.getFileName());
        this.columns = columns;
        this.recorded = recorded == null ? new CsvFiles.Row("", 1) : recorded;
        this.faults = faults;
        if (recorded != null) {
            reading(this::open);
        }
    }

    /** @param content starts with its header */
    static void whole(Path file, byte[] content, Map<String, CsvFiles.Row> recorded, FaultList faults) {
        List<CSVRecord> wanted = parse(content);
        try (CsvMatch match =
                new CsvMatch(file, wanted.get(0).toList(), recorded.get(String.valueOf(file.getFileName())), faults)) {
            match.expect(wanted.subList(1, wanted.size()));
            match.expectEnd();
        }
    }

    static List<CSVRecord> parse(byte[] rows) {
        try (CSVParser parser = CSVParser.parse(new String(rows, UTF_8), CSVFormat.DEFAULT)) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void expect(List<CSVRecord> wanted) {
        reading(() -> {
            int[] places = header.stream().mapToInt(columns::indexOf).toArray();
            for (int n = 0; parser != null && n < wanted.size(); n++) {
                CSVRecord row = wanted.get(n);
                List<String> cells = IntStream.of(places).mapToObj(row::get).toList();
                long line = parser.getRecordNumber() + 1;
                List<String> found = rows.hasNext() ? rows.next().toList() : null;
                if (!cells.equals(found)) {
                    differs(line, found == null ? "the file ends" : "it has " + quoted(found), quoted(cells));
                }
            }
        });
    }

    void expectEnd() {
        reading(() -> {
            if (parser != null && rows.hasNext()) {
                CSVRecord extra = rows.next();
                differs(extra.getRecordNumber(), "it has " + quoted(extra.toList()), "no more rows");
            }
            if (parser != null && !isAsWritten()) {
                fault(" has changed since it was written.");
            }
        });
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(parser);
        parser = null;
    }

    private void open() throws IOException {
        parser = CSVParser.parse(
                Files.newBufferedReader(file),
                CSVFormat.DEFAULT.builder().setIgnoreEmptyLines(false).get());
        rows = parser.iterator();
        header = rows.hasNext() ? rows.next().toList() : List.of();
        if (header.size() < recorded.leastColumns() || Collections.indexOfSubList(columns, header) != 0) {
            differs(1, header.isEmpty() ? "the file ends" : "it has " + quoted(header), quoted(columns));
        }
    }

    /** Without a digest, the one change that the rows cannot show is the loss of the last line break. */
    private boolean isAsWritten() throws IOException {
        if (!recorded.sha256().isEmpty()) {
            return RecordedFile.changeTo(file, recorded.sha256()).isEmpty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Files.size(file) - 1);
            return in.read() == '\n';
        }
    }

    private void reading(IORunnable work) {
        try {
            work.run();
        } catch (NoSuchFileException missing) {
            fault(" is missing or cannot be read.");
        } catch (IOException | UncheckedIOException e) {
            fault(" cannot be read: " + e.getMessage());
        }
    }

    private void differs(long line, String found, String wanted) {
        fault(", line %s: %s where the stored bills give %s.".formatted(line, found, wanted));
    }

    /** Every later row may be out of step, so the file is read no further. */
    private void fault(String what) {
        faults.addFile(name, what);
        close();
    }

    private static String quoted(List<String> cells) {
        String row = String.join(",", cells);
        return '"' + row.substring(0, Math.min(200, row.length())) + '"';
    }
}
