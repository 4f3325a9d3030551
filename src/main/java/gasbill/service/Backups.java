package gasbill.service;

import static java.util.Objects.requireNonNull;

import gasbill.home.DiskSync;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.home.RunLock;
import gasbill.job.step.DatabaseFailures;
import gasbill.store.Database;
import gasbill.store.Months;
import gasbill.store.Store;
import gasbill.store.connection.DatabaseUnavailable;
import gasbill.store.connection.DatabaseUnfit;
import gasbill.store.schema.H2File;
import gasbill.store.schema.Schema;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Saves and restores the embedded database, under the run lock. A backup is a zip file with the database in it. */
public record Backups(HomeFolder home) {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT);

    /** @param setAside the folder that holds the replaced database and files, if there were any */
    public record Restored(List<Months.Row> months, Optional<Path> setAside) {}

    public Backups {
        if (home.postgres() != null) {
            throw new Refusal(
                    "The backup and restore commands work only on the embedded database. For PostgreSQL, use pg_dump and pg_restore.");
        }
    }

    @SuppressWarnings("try")
    public List<Months.Row> save(Path file) throws IOException {
        H2File database = new H2File(home.dir());
        if (!database.exists()) {
            throw new Refusal("There is no database in " + home + " to back up. Check --home.");
        }
        if (Files.exists(file)) {
            throw new Refusal(file + " exists, and a backup overwrites nothing. Choose another name.");
        }
        try (RunLock lock = RunLock.take(home);
                Database open = database.open(1)) {
            return write(open, file);
        }
    }

    /** The file appears, or is replaced, only once it has been read back. The caller holds the run lock. */
    List<Months.Row> write(Database database, Path file) throws IOException {
        Path partial = partialOf(file);
        try {
            H2File.copyCompressed(database, partial);
            List<Months.Row> months = unpack(partial);
            publish(partial, file);
            return months;
        } finally {
            Files.deleteIfExists(partial);
            Folders.delete(trial().home());
        }
    }

    /** A plain copy of the database that the caller has open, since compressing it would add a third to a run's time. */
    public void writeQuickly(Database database, Path file) throws IOException {
        Path partial = partialOf(file);
        try {
            H2File.copyUncompressed(database, partial);
            publish(partial, file);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static Path partialOf(Path file) throws IOException {
        Path folder = Folders.create(requireNonNull(file.toAbsolutePath().getParent()));
        Path partial = folder.resolve("." + file.getFileName() + ".partial");
        Files.deleteIfExists(partial);
        // A temporary file is readable by its owner alone.
        return Files.move(Files.createTempFile(folder, ".backup", ".partial"), partial);
    }

    private static void publish(Path partial, Path file) throws IOException {
        DiskSync.force(partial);
        Folders.move(partial, file);
        DiskSync.names(requireNonNull(partial.getParent()));
    }

    /** Whether a restore would replace a database. */
    public boolean hasDatabase() {
        return new H2File(home.dir()).exists();
    }

    /**
     * Deletes nothing. The database in the home is set aside, and so are the files of each month that the backup does not
     * have as closed, since they may show bills that it lacks.
     */
    @SuppressWarnings("try")
    public Restored restore(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new Refusal("There is no file " + file + ". Give one that backup wrote.");
        }
        try (RunLock lock = RunLock.take(home)) {
            try {
                List<Months.Row> months = unpack(file);
                DiskSync.force(trial().path());
                Optional<Path> setAside = setAside(months);
                Folders.move(trial().path(), new H2File(home.dir()).path());
                DiskSync.names(home.dir());
                return new Restored(months, setAside);
            } finally {
                Folders.delete(trial().home());
            }
        }
    }

    private Optional<Path> setAside(List<Months.Row> months) throws IOException {
        H2File database = new H2File(home.dir());
        List<Path> outdated = new ArrayList<>(Folders.list(home.dir().resolve("out")));
        months.stream()
                .filter(row -> row.state() == Months.State.CLOSED)
                .forEach(row -> outdated.remove(home.out(row.month())));
        if (database.exists()) {
            database.lockOutOthers().close();
            outdated.add(database.path());
        }
        if (outdated.isEmpty()) {
            return Optional.empty();
        }
        Path aside = Files.createTempDirectory(home.dir(), "before-restore-" + STAMP.format(Release.now()) + "-");
        outdated.forEach(path -> Folders.move(path, aside.resolve(home.dir().relativize(path))));
        return Optional.of(aside);
    }

    /** Reading an entry to its end checks its checksum. */
    private List<Months.Row> unpack(Path file) throws IOException {
        H2File trial = trial();
        Folders.delete(trial.home());
        Folders.create(trial.home());
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            ZipEntry entry = zip.getNextEntry();
            if (entry == null
                    || !entry.getName().equals(trial.path().getFileName().toString())) {
                throw unfit(file, "it holds no database");
            }
            Files.copy(zip, trial.path());
        } catch (ZipException | EOFException e) {
            throw unfit(file, "it is damaged or cut short");
        }
        try (Database database = trial.open(1)) {
            if (!Schema.exists(database)) {
                throw unfit(file, "its database is not Gasbill's");
            }
            // A backup of an earlier release is fit, and one of a later release is refused.
            Months months = new Store(database).months();
            return Schema.isCurrent(database) ? months.all() : months.allBeforeUpgrade();
        } catch (DatabaseUnavailable | DatabaseUnfit | H2File.Damaged e) {
            if (DatabaseFailures.isFullDisk(e)) {
                throw e;
            }
            throw unfit(file, DatabaseFailures.describe(e).replaceFirst("\\.$", ""));
        }
    }

    private H2File trial() {
        return new H2File(home.work().resolve("backup"));
    }

    private static Refusal unfit(Path file, String why) {
        return new Refusal(file + " is not a usable backup: " + why + ". Nothing was changed.");
    }
}
