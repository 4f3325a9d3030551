package gasbill.service.outbox;

import static java.util.Objects.requireNonNull;

import gasbill.home.DiskSync;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;

/**
 * One folder of the outbox. It is written under a hidden name, recorded in the database, and only then given its own name, so
 * that nobody picks up one that is not whole or not on record.
 */
public record OutboxFolder(HomeFolder home, String name) {
    private static final Pattern HIDDEN = Pattern.compile("\\.(.+)\\.partial");

    /** The folders that a command began and did not publish. */
    static List<OutboxFolder> unpublished(HomeFolder home) {
        return Folders.list(home.outbox()).stream()
                .map(path -> HIDDEN.matcher(String.valueOf(path.getFileName())))
                .filter(Matcher::matches)
                .map(hidden -> new OutboxFolder(home, hidden.group(1)))
                .toList();
    }

    public Path path() {
        return home.outbox().resolve(name);
    }

    /** The folder to write in. */
    public Path hidden() {
        return home.outbox().resolve("." + name + ".partial");
    }

    /** Where a file of the home's own record waits until the folder is published. */
    Path stagingPathOf(Path recordInHome) {
        return staging().resolve(home.dir().relativize(recordInHome));
    }

    /** The home's record goes first, so that nothing can leave without it. */
    public void publish() {
        if (Files.isDirectory(staging())) {
            for (File copy : FileUtils.listFiles(staging().toFile(), null, true)) {
                Path place =
                        Folders.move(copy.toPath(), home.dir().resolve(staging().relativize(copy.toPath())));
                DiskSync.names(requireNonNull(place.getParent()));
            }
        }
        Folders.delete(staging());
        Folders.move(hidden(), path());
        DiskSync.names(home.outbox());
    }

    private Path staging() {
        return hidden().resolve(".home");
    }
}
