package gasbill.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Keeps a command that writes a whole folder from replacing someone's files. */
public final class EmptyFolder {

    private EmptyFolder() {}

    /** @throws IllegalArgumentException with a message for the user, if something other than an empty folder is there */
    public static void create(Path dir) throws IOException {
        if (Files.isDirectory(dir)) {
            try (Stream<Path> entries = Files.list(dir)) {
                if (entries.findAny().isPresent()) {
                    throw new IllegalArgumentException(dir + " is not empty. Name a new or empty folder.");
                }
            }
        } else if (Files.exists(dir)) {
            throw new IllegalArgumentException(dir + " is a file. Name a new or empty folder.");
        } else {
            Files.createDirectories(dir);
        }
    }
}
