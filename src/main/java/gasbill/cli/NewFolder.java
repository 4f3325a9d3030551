package gasbill.cli;

import gasbill.home.Folders;
import gasbill.home.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.io.function.IORunnable;

/** Creates the folder that a command will fill, and refuses one that is not empty or cannot be made. */
final class NewFolder {

    private NewFolder() {}

    /** A failure leaves the folder empty, so that the same command can be run again. */
    static void fill(Path dir, IORunnable writer) throws IOException {
        create(dir);
        try {
            writer.run();
        } catch (IOException | RuntimeException e) {
            Folders.list(dir).forEach(Folders::delete);
            throw e;
        }
    }

    private static void create(Path dir) {
        if (Files.exists(dir) && !Files.isDirectory(dir)) {
            throw new Refusal(dir + " is a file. Name a new or empty folder.");
        }
        try (Stream<Path> entries = Files.list(Files.createDirectories(dir))) {
            if (entries.findAny().isPresent()) {
                throw new Refusal(dir + " is not empty. Name a new or empty folder.");
            }
        } catch (IOException e) {
            throw new Refusal("The folder " + dir + " cannot be made or read. Name one where you may write.", e);
        }
    }
}
