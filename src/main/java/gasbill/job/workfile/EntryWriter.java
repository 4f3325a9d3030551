package gasbill.job.workfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** Writes a work file. Each entry has a checksum, so that a file damaged by a power cut is never billed from. */
public final class EntryWriter implements Closeable {
    static final int END = -1;

    private final DataOutputStream out;

    public EntryWriter(Path file) {
        try {
            out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void write(WorkEntry entry) {
        byte[] key = entry.key().getBytes(UTF_8);
        byte[] value = entry.value().toByteArray();
        try {
            out.write(ByteBuffer.allocate(3 * Integer.BYTES)
                    .putInt(key.length)
                    .putInt(value.length)
                    .putInt(checksum(key, value))
                    .array());
            out.write(key);
            out.write(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static int checksum(byte[] key, byte[] value) {
        CRC32C crc = new CRC32C();
        crc.update(key);
        crc.update(value);
        return (int) crc.getValue();
    }

    @Override
    public void close() {
        try (out) {
            out.writeInt(END);
            out.writeLong(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
