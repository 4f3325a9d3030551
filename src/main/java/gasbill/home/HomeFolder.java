package gasbill.home;

import gasbill.store.Database;
import gasbill.store.Store;
import gasbill.store.connection.DatabaseUrl;
import gasbill.store.schema.H2File;
import gasbill.store.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.YearMonth;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The folder that holds a utility's output and log, and its database unless that is PostgreSQL.
 *
 * @param postgres null for the embedded database
 * @param monitor told of the progress of an upgrade, which any command may have to make
 */
public record HomeFolder(Path dir, @Nullable DatabaseUrl postgres, ProgressMonitor monitor) {
    private static final int READER_CONNECTIONS = 4;
    private static final int WRITER_CONNECTIONS = 12;

    public HomeFolder(Path dir, @Nullable DatabaseUrl postgres) {
        this(dir, postgres, new ProgressMonitor() {});
    }

    public Path out(YearMonth month) {
        return dir.resolve("out").resolve(month.toString());
    }

    /** Holds a folder for each batch of statements that was issued. */
    public Path outbox() {
        return dir.resolve("outbox");
    }

    /** Holds a copy of each list of draws, outside the database, so that no restore can forget one. */
    public Path draws() {
        return dir.resolve("draws");
    }

    /** Holds a record of each month's batches, e-mails and recalls and of each day's notices, for the same reason. */
    public Path mailed() {
        return dir.resolve("mailed");
    }

    /** Sorted input and half-written files. Nothing in it is needed once a run has ended. */
    public Path work() {
        return dir.resolve("work");
    }

    /** The backup of the embedded database that {@code close} leaves. */
    public Path lastCloseBackup() {
        return dir.resolve("last-close.zip");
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
            throw new Refusal(
                    "Cannot create the home " + dir + " (" + e + "). Choose a writable folder with --home.", e);
        }
    }

    /** For the holder of the run lock. Creates or upgrades the database. */
    public Store openToWrite(int connections) {
        Database database =
                postgres == null ? new H2File(dir).own(connections) : Database.postgres(postgres, connections);
        long bills;
        try {
            if (!isBilled(database)) {
                Schema.create(database);
            }
            if (Schema.isCurrent(database)) {
                return new Store(database);
            }
            bills = Schema.billsToUpgrade(database);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
        database.close();
        new Upgrade(this, monitor).run(bills);
        return openToWrite(connections);
    }

    /** Upgrades the database if it has to, and otherwise takes no lock. Empty if no run has used this home yet. */
    public Optional<Store> openToRead() {
        return open(outdated -> {
            outdated.close();
            new Upgrade(this, monitor).underLock();
            return openIfCurrent();
        });
    }

    /** For a dry run, which changes nothing. A database of an earlier release is read through an upgraded copy in the scratch folder. */
    public Optional<Store> openUnchanged(Path scratch) {
        return open(outdated -> {
            try (outdated) {
                return Optional.of(new Store(new Upgrade(this, monitor)
                        .copyTo(new H2File(scratch), outdated)
                        .open(READER_CONNECTIONS)));
            }
        });
    }

    /** For a dry run on billed months. Any upgraded copy of the database is deleted afterwards. */
    public <T> T readUnchanged(Function<Store, T> reader) {
        Path scratch = Folders.temporary();
        try (Store store = openUnchanged(scratch).orElseThrow(this::nothingBilled)) {
            return reader.apply(store);
        } finally {
            Folders.delete(scratch);
        }
    }

    /** Empty if no run has used this home yet, or if its database has to be upgraded first. */
    public Optional<Store> openIfCurrent() {
        return open(outdated -> {
            outdated.close();
            return Optional.empty();
        });
    }

    /** @param ifOutdated takes over a database of an earlier release */
    private Optional<Store> open(Function<Database, Optional<Store>> ifOutdated) {
        H2File file = new H2File(dir);
        if (postgres == null && !file.exists()) {
            return Optional.empty();
        }
        if (postgres == null && file.isBeingUpgraded() && RunLock.holder(this).isPresent()) {
            throw Upgrade.busy();
        }
        Database database =
                postgres == null ? file.open(READER_CONNECTIONS) : Database.postgres(postgres, READER_CONNECTIONS);
        try {
            if (!isBilled(database)) {
                database.close();
                return Optional.empty();
            }
            return Schema.isCurrent(database) ? Optional.of(new Store(database)) : ifOutdated.apply(database);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public Store requireStore() {
        return openToRead().orElseThrow(this::nothingBilled);
    }

    /** For a command that writes to billed months. It makes no home where there is none. */
    public RunLock lockBilled() {
        if (postgres == null && !new H2File(dir).exists()) {
            throw nothingBilled();
        }
        return RunLock.take(this);
    }

    /** For the holder of the run lock, which readers of the embedded database then make way for. */
    public Store requireStoreToWrite() {
        if (postgres != null) {
            open(outdated -> Optional.of(new Store(outdated)))
                    .orElseThrow(this::nothingBilled)
                    .close();
        }
        return openToWrite(WRITER_CONNECTIONS);
    }

    public Refusal nothingBilled() {
        return new Refusal("Nothing has been billed in " + this + ". Check --home and --db, or bill a month with run.");
    }

    /** Starting afresh beside months that were billed would overwrite their files. */
    private boolean isBilled(Database database) {
        if (Schema.exists(database)) {
            return true;
        }
        if (postgres == null) {
            throw new H2File.Damaged();
        }
        Optional<String> later = Schema.billedInLaterSchema(database);
        if (later.isPresent() && !Folders.list(dir.resolve("out")).isEmpty()) {
            throw new Refusal(
                    "This home has billed months, but the first schema of the search path is empty, and Gasbill uses no other. If the months are those in the schema %1$s, give currentSchema=%1$s in --db. If not, choose a new --home."
                            .formatted(later.get()));
        }
        return false;
    }

    @Override
    public String toString() {
        return postgres == null ? dir.toString() : postgres.toString();
    }
}
