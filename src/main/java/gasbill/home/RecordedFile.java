package gasbill.home;

import gasbill.store.format.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;

/** Tells whether a file still holds what was recorded when it was written. */
public final class RecordedFile {
    private static final String CHANGED = " has changed since it was written.";
    private static final String MISSING = " is missing or cannot be read.";

    private RecordedFile() {}

    /** The end of a sentence that starts with the file's name, or empty if the file is as it was. */
    public static Optional<String> changeTo(Path file, UUID digest, long size) {
        try (InputStream in = Files.newInputStream(file)) {
            return Files.size(file) == size
                            && new Digest()
                                    .add(in.readNBytes(Math.toIntExact(size)))
                                    .result()
                                    .equals(digest)
                    ? Optional.empty()
                    : Optional.of(CHANGED);
        } catch (IOException e) {
            return Optional.of(MISSING);
        }
    }

    /** For a CSV file, which is recorded by its SHA-256. */
    public static Optional<String> changeTo(Path file, String sha256) {
        try {
            return sha256Of(file).equals(sha256) ? Optional.empty() : Optional.of(CHANGED);
        } catch (IOException e) {
            return Optional.of(MISSING);
        }
    }

    public static String sha256Of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return DigestUtils.sha256Hex(in);
        }
    }
}
