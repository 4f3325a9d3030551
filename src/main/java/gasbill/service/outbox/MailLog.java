package gasbill.service.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gasbill.home.DiskSync;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.store.MonthMarks;
import gasbill.store.Store;
import gasbill.store.format.Digest;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.function.Uncheck;

/** A month's {@code events.csv}, to which lines are only ever added. The database knows how much of it is taken in. */
final class MailLog implements AutoCloseable {
    private static final CSVFormat LINE = CSVFormat.DEFAULT;
    private static final int BYTES_COMPARED = 200;

    private final Store store;
    private final YearMonth month;
    private final Path path;
    private final RandomAccessFile file;

    MailLog(HomeFolder home, Store store, YearMonth month) {
        this.store = store;
        this.month = month;
        this.path = Folders.create(home.mailed().resolve(month.toString())).resolve("events.csv");
        this.file = Uncheck.get(() -> new RandomAccessFile(path.toFile(), "rw"));
    }

    Path path() {
        return path;
    }

    /** A server's reply may have several lines, and an event has one. */
    void append(Object... cells) {
        String line = LINE.format(cells).replaceAll("[\\r\\n]", " ") + "\n";
        Uncheck.run(() -> {
            file.seek(file.length());
            file.write(line.getBytes(UTF_8));
        });
    }

    /** The events that the database may lack. A last line that a power cut left unfinished is dropped. */
    List<CSVRecord> unread() throws IOException {
        long from = 0;
        MonthMarks.LogRead read = store.marks().logRead(month).orElse(null);
        if (read != null && read.bytes() <= file.length() && read.equals(upTo(read.bytes()))) {
            from = read.bytes();
        }
        byte[] rest = bytes(from, file.length());
        int whole = rest.length;
        while (whole > 0 && rest[whole - 1] != '\n') {
            whole--;
        }
        if (whole < rest.length) {
            file.setLength(from + whole);
        }
        try (CSVParser lines = CSVParser.parse(new String(rest, 0, whole, UTF_8), LINE)) {
            return lines.getRecords();
        }
    }

    /** Forces the log to the disk, and notes that the database has all of it. */
    void markRead() {
        Uncheck.run(() -> {
            file.getFD().sync();
            DiskSync.names(requireNonNull(path.getParent()));
            store.marks().setLogRead(month, upTo(file.length()));
        });
    }

    private MonthMarks.LogRead upTo(long end) throws IOException {
        return new MonthMarks.LogRead(
                end,
                new Digest().add(bytes(Math.max(0, end - BYTES_COMPARED), end)).result());
    }

    private byte[] bytes(long from, long to) throws IOException {
        byte[] bytes = new byte[Math.toIntExact(to - from)];
        file.seek(from);
        file.readFully(bytes);
        return bytes;
    }

    @Override
    public void close() {
        Uncheck.run(file::close);
    }
}
