package gasbill.home;

import gasbill.store.format.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/** Tells whether a file still holds what was recorded when it was written. */
public final class RecordedFile {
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
                    : Optional.of(" has changed since it was written.");
        } catch (IOException e) {
            return Optional.of(" is missing or cannot be read.");
        }
    }
}
