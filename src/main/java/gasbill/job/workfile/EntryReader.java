package gasbill.job.workfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.protobuf.UnsafeByteOperations;
import gasbill.home.Folders;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a work file in order. A damaged one's folder is deleted, so that the next run makes it afresh. */
public final class EntryReader implements Closeable {
    private final Path file;

    private final InputStream in;
    private final long size;
    private @Nullable WorkEntry next;

    public static final class Damaged extends IOException {
        private static final long serialVersionUID = 1;

        private Damaged(Path file) {
            super("The work file " + file + " was damaged, and has been removed");
        }
    }

    public EntryReader(Path file) {
        this.file = file;
        try {
            size = Files.size(file);
            in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        next = read();
    }

    /** The next entry without moving past it, or null at the end. */
    public @Nullable WorkEntry peek() {
        return next;
    }

    public @Nullable WorkEntry next() {
        WorkEntry entry = next;
        if (entry != null) {
            next = read();
        }
        return entry;
    }

    /** Up to this many entries, and none at the end. */
    public List<WorkEntry> next(int most) {
        return stream().limit(most).toList();
    }

    public Stream<WorkEntry> stream() {
        return Stream.generate(this::next).takeWhile(Objects::nonNull);
    }

    private @Nullable WorkEntry read() {
        try {
            ByteBuffer head = ByteBuffer.wrap(bytes(3 * Integer.BYTES));
            int keyLength = head.getInt();
            if (keyLength == EntryWriter.END) {
                return null;
            }
            byte[] key = bytes(keyLength);
            byte[] value = bytes(head.getInt());
            if (key.length == 0 || head.getInt() != EntryWriter.checksum(key, value)) {
                throw damaged();
            }
            return new WorkEntry(new String(key, UTF_8), UnsafeByteOperations.unsafeWrap(value));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] bytes(int length) throws IOException {
        if (length < 0 || length > size) {
            throw damaged();
        }
        byte[] bytes = new byte[length];
        if (in.readNBytes(bytes, 0, length) != length) {
            throw damaged();
        }
        return bytes;
    }

    private IOException damaged() {
        close();
        Folders.delete(requireNonNull(file.toAbsolutePath().getParent()));
        return new Damaged(file);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
