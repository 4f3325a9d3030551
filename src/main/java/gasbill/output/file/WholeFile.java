package gasbill.output.file;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;

/** A file written under another name, and moved into place only when it is complete and on the disk. */
public final class WholeFile implements Closeable {
    private final Path target;
    private final Path partial;
    private final FileChannel channel;
    private final MessageDigest sha256 = DigestUtils.getSha256Digest();
    private final OutputStream out;

    public WholeFile(Path target) throws IOException {
        this.target = target;
        this.partial = partialOf(target);
        Files.createDirectories(target.toAbsolutePath().getParent());
        this.channel = FileChannel.open(
                partial, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        this.out = new BufferedOutputStream(new DigestOutputStream(Channels.newOutputStream(channel), sha256), 1 << 16);
    }

    /** @return the SHA-256 of the content */
    public static String write(Path target, byte[] content) {
        try (WholeFile file = new WholeFile(target)) {
            file.out().write(content);
            return file.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For one of many files, which the caller then syncs together. */
    public static void writeUnsynced(Path target, byte[] content) {
        try {
            Files.createDirectories(target.toAbsolutePath().getParent());
            Files.move(Files.write(partialOf(target), content), target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public OutputStream out() {
        return out;
    }

    /** A file that already has this content is left untouched.
     *
     * @return the SHA-256 of the content
     */
    public String commit() throws IOException {
        out.flush();
        if (!Files.isRegularFile(target)
                || Files.size(target) != channel.size()
                || Files.mismatch(partial, target) >= 0) {
            channel.force(false);
            channel.close();
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        }
        return HexFormat.of().formatHex(sha256.digest());
    }

    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(partial);
    }

    private static Path partialOf(Path target) {
        return target.resolveSibling("." + target.getFileName() + ".partial");
    }
}
