package gasbill.home;

import gasbill.store.Database;
import gasbill.store.DatabaseUrl;
import gasbill.store.H2File;
import gasbill.store.Schema;
import gasbill.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.YearMonth;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The folder that holds a utility's output and log, and its database unless that is PostgreSQL.
 *
 * @param postgres null for the embedded database
 */
public record HomeFolder(Path dir, @Nullable DatabaseUrl postgres) {
    private static final int READER_CONNECTIONS = 4;

    public Path out(YearMonth month) {
        return dir.resolve("out").resolve(month.toString());
    }

    /** Sorted input and half-written files. Nothing in it is needed once a run has ended. */
    public Path work() {
        return dir.resolve("work");
    }

    public Path log() {
        return dir.resolve("gasbill.log");
    }

    /** A new home is closed to all but its owner and group, since it holds customers' data. */
    public void create() {
        if (Files.isDirectory(dir)) {
            return;
        }
        try {
            Files.createDirectories(dir);
            if (dir.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(dir, PosixFilePermissions.fromString("rwxr-x---"));
            }
        } catch (IOException e) {
            throw new Refusal("Cannot create the home " + dir + " (" + e + "). Choose a writable folder with --home.");
        }
    }

    /** For the holder of the run lock. Creates or upgrades the database. */
    public Store openToWrite(int connections) {
        if (postgres == null) {
            return new Store(new H2File(dir).own(connections));
        }
        Database database = Database.postgres(postgres, connections);
        try {
            if (!Schema.isCurrent(database)) {
                Schema.migrate(database);
            }
            return new Store(database);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Takes no lock and creates nothing. Empty if no run has used this home yet. */
    public Optional<Store> openToRead() {
        H2File file = new H2File(dir);
        if (postgres == null && !file.exists()) {
            return Optional.empty();
        }
        Database database =
                postgres == null ? file.open(READER_CONNECTIONS) : Database.postgres(postgres, READER_CONNECTIONS);
        boolean usable = false;
        try {
            usable = Schema.exists(database);
            if (usable && !Schema.isCurrent(database)) {
                usable = false;
                throw new Refusal("The database is from an earlier release. The next run or rerun upgrades it.");
            }
            return usable ? Optional.of(new Store(database)) : Optional.empty();
        } finally {
            if (!usable) {
                database.close();
            }
        }
    }

    public Store requireStore() {
        return openToRead()
                .orElseThrow(() -> new Refusal(
                        "Nothing has been billed in " + this + ". Check --home and --db, or bill a month with run."));
    }

    @Override
    public String toString() {
        return postgres == null ? dir.toString() : postgres.toString();
    }
}
