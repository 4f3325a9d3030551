package gasbill.job.workfile;

import com.google.protobuf.ByteString;
import gasbill.home.Folders;
import java.io.Closeable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Sorts entries by key into a folder of work files, a bounded batch to each. Entries with one key keep their order. */
public final class ExternalSorter implements Closeable {
    private static final long BATCH_BYTES = 24L << 20;
    private static final int ENTRY_OVERHEAD = 120;

    /** Starts the name of an empty file that counts the others. */
    private static final String LAST = "after-";

    private final Path dir;
    private final List<WorkEntry> batch = new ArrayList<>();
    private long bytes;
    private int files;

    public ExternalSorter(Path dir) {
        this.dir = Folders.create(dir);
    }

    public void add(String key, ByteString value) {
        batch.add(new WorkEntry(key, value));
        bytes += key.length() + value.size() + ENTRY_OVERHEAD;
        if (bytes > BATCH_BYTES) {
            spill();
        }
    }

    @Override
    public void close() {
        spill();
        new EntryWriter(dir.resolve(LAST + files)).close();
    }

    /** Whether a sorter finished this folder, and none of its files has gone since. */
    public static boolean isWhole(Path dir) {
        return Files.exists(dir.resolve(LAST + (Folders.list(dir).size() - 1)));
    }

    /** Starts a folder for entries that are already in order. */
    public static EntryWriter forSorted(Path dir) {
        new EntryWriter(Folders.create(dir).resolve(LAST + 1)).close();
        return new EntryWriter(onlyFileIn(dir));
    }

    /** The file that {@link #forSorted} wrote. */
    public static Path onlyFileIn(Path dir) {
        return dir.resolve("0");
    }

    private void spill() {
        batch.sort((a, b) -> a.key().compareTo(b.key()));
        try (EntryWriter out = new EntryWriter(dir.resolve(String.format(Locale.ROOT, "%06d", files++)))) {
            batch.forEach(out::write);
        }
        batch.clear();
        bytes = 0;
    }
}
