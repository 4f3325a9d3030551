package gasbill.service.issue;

import gasbill.home.DiskSync;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    Path hidden() {
        return home.outbox().resolve("." + name + ".partial");
    }

    /** Where the home's copy of the folder's draws waits until the folder is published. */
    Path drawsToKeep() {
        return hidden().resolve(".draws");
    }

    /** The copy of the draws goes first, so that none can leave without it. */
    void publish() {
        for (Path copy : Folders.list(drawsToKeep())) {
            Folders.move(copy, home.draws().resolve(copy.getFileName()));
            DiskSync.names(home.draws());
        }
        Folders.delete(drawsToKeep());
        Folders.move(hidden(), path());
        DiskSync.names(home.outbox());
    }
}
