package gasbill.input.table;

import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A table's bytes, on disk or in memory. Its form is told by its first bytes, never by its name. */
public final class TableSource {
    private final String name;
    private final @Nullable Path path;
    private final byte[] bytes;
    private final boolean stored;

    private TableSource(String name, @Nullable Path path, byte[] bytes, boolean stored) {
        this.name = name;
        this.path = path;
        this.bytes = bytes;
        this.stored = stored;
    }

    /** @param name what messages call the file */
    public static TableSource of(String name, Path path) {
        return new TableSource(name, path, new byte[0], false);
    }

    public static TableSource of(String name, byte[] bytes) {
        return new TableSource(name, null, bytes, false);
    }

    /**
     * A file that a month was billed on. It can no longer be corrected, so its date order and its formulas' results
     * are taken as they were then.
     */
    public static TableSource stored(String name, byte[] bytes) {
        return new TableSource(name, null, bytes, true);
    }

    boolean isStored() {
        return stored;
    }

    /** Says why a file could not be opened or read to its end. */
    public static Problem unreadable(String name, IOException cause) {
        return BadFileException.unreadable(cause).in(name);
    }

    String name() {
        return name;
    }

    /** A grid for each sheet of a workbook, or for each separator that a text file might use. */
    List<Grid> grids() throws IOException {
        String start;
        try (InputStream in = open()) {
            start = HexFormat.of().formatHex(in.readNBytes(4));
        }
        if (start.equals("d0cf11e0")) {
            throw new BadFileException(
                    ProblemKind.UNREADABLE_FILE,
                    "it is an old .xls workbook, or has a password. Save it as .xlsx or CSV, with no password.");
        }
        if (start.equals("504b0304")) {
            return SheetGrid.allIn(this);
        }
        return CsvGrid.allIn(new TextFile(start.startsWith("1f8b") ? () -> new BoundedGzipStream(open()) : this::open));
    }

    ZipFile zip() throws IOException {
        return (path == null
                        ? ZipFile.builder().setByteArray(bytes)
                        : ZipFile.builder().setPath(path))
                .get();
    }

    private InputStream open() throws IOException {
        return path == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(path);
    }
}
