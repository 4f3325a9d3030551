package gasbill.cli;

import gasbill.home.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Creates the folder that a command will fill, and refuses one that is not empty or cannot be made. */
final class NewFolder {

    private NewFolder() {}

    static void create(Path dir) {
        if (Files.exists(dir) && !Files.isDirectory(dir)) {
            throw new Refusal(dir + " is a file. Name a new or empty folder.");
        }
        try (Stream<Path> entries = Files.list(Files.createDirectories(dir))) {
            if (entries.findAny().isPresent()) {
                throw new Refusal(dir + " is not empty. Name a new or empty folder.");
            }
        } catch (IOException e) {
            throw new Refusal("The folder " + dir + " cannot be made or read. Name one where you may write.");
        }
    }
}
