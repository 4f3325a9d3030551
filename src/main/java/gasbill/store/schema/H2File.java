package gasbill.store.schema;

import gasbill.store.Database;
import gasbill.store.Pause;
import gasbill.store.connection.DatabaseUnavailable;
import gasbill.store.connection.DatabaseUnfit;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.h2.api.ErrorCode;
import org.h2.engine.Constants;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbc.JdbcException;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * The embedded database in a home. The first process to open it serves it to the others on the loopback address, which
 * is how {@code status} works during a run.
 */
public record H2File(Path home) {
    private static final String NAME = "gasbill";
    private static final String COPY = "migrating";
    private static final String EXTENSION = ".mv.db";

    /** Without the write delay of zero, a kill loses committed rows. Bills repeat so much that compression more than halves the file. */
    private static final String SETTINGS =
            ";WRITE_DELAY=0;LOCK_TIMEOUT=60000;MAX_COMPACT_TIME=0;ANALYZE_AUTO=0;TRACE_LEVEL_FILE=0;COMPRESS=TRUE";

    private static final String SHARED = ";IFEXISTS=TRUE;AUTO_SERVER=TRUE";

    private static final Set<Integer> DAMAGE = Set.of(ErrorCode.FILE_CORRUPTED_1, ErrorCode.FILE_VERSION_ERROR_1);
    private static final Set<Integer> STORE_DAMAGE = Set.of(
            DataUtils.ERROR_FILE_CORRUPT,
            DataUtils.ERROR_READING_FAILED,
            DataUtils.ERROR_CHUNK_NOT_FOUND,
            DataUtils.ERROR_UNSUPPORTED_FORMAT);

    private static final int TRIES_TO_OWN = 50;
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(200);

    static {
        System.setProperty("h2.bindAddress", "127.0.0.1");
        // Bills don't repeat, so looking each value up among recent ones only costs time.
        System.setProperty("h2.objectCache", "false");
    }

    /** The file has lost its tables. One that Gasbill makes has them before it gets its name. */
    public static final class Damaged extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Whether the failure came from a file that H2 cannot make sense of. */
    public static boolean isDamage(Throwable failure) {
        return failure instanceof Damaged
                || (failure instanceof JdbcException h2 && DAMAGE.contains(h2.getErrorCode()))
                || (failure instanceof MVStoreException store && STORE_DAMAGE.contains(store.getErrorCode()));
    }

    public Path path() {
        return home.resolve(NAME + EXTENSION);
    }

    public boolean exists() {
        return Files.exists(path());
    }

    /** Whether some process has the file open, or had when it was killed. */
    public boolean isOpen() {
        return Files.exists(home.resolve(NAME + ".lock.db"));
    }

    /** Opens the file, or joins the process that has it open. */
    public Database open(int connections) {
        // H2 would take an empty file for a new database.
        if (exists() && path().toFile().length() == 0) {
            throw new Damaged();
        }
        return Database.h2(url(NAME) + SHARED, connections);
    }

    /**
     * Opens the file for a run, creating it first if need be. The caller holds the run lock, and readers let go of the
     * file when they see that. One that doesn't is joined after a while, which is slower but never blocks the run.
     */
    public Database own(int connections) {
        if (!exists()) {
            try {
                Files.deleteIfExists(copy());
                migrateCopy(UpgradeSupport.NOTHING_BILLED);
                Files.move(copy(), path(), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                FileUtils.deleteQuietly(copy().toFile());
            }
        }
        Database database = open(connections);
        for (int tries = 1; tries < TRIES_TO_OWN && isServedByAnother(database); tries++) {
            database.close();
            Pause.of(BETWEEN_TRIES);
            database = open(connections);
        }
        return database;
    }

    /**
     * H2 cannot roll a migration back, so it runs on a copy that takes the file's place only when it is whole. The caller
     * holds the run lock.
     *
     * @return the file as it was before, which the earlier release can still open
     */
    public Path upgrade(UpgradeSupport support) throws IOException {
        Path before = home.resolve("before-upgrade" + EXTENSION);
        try (FileChannel original = lockOutOthers()) {
            Files.deleteIfExists(copy());
            // Opening the file a second time, as Files.copy would, gives up the lock on it.
            Files.copy(Channels.newInputStream(original), copy());
            if (Files.getFileStore(home).supportsFileAttributeView("posix")) {
                Files.setPosixFilePermissions(copy(), Files.getPosixFilePermissions(path()));
            }
            migrateCopy(support);
            compactCopy();
            Files.deleteIfExists(before);
            try {
                Files.createLink(before, path());
            } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
                Files.copy(Channels.newInputStream(original.position(0)), before);
            }
            Files.move(copy(), path(), StandardCopyOption.ATOMIC_MOVE);
            return before;
        } finally {
            Files.deleteIfExists(copy());
        }
    }

    /**
     * Has H2 copy what is live into a new file, which takes the old one's place only when it is whole. The caller holds
     * the run lock, and has closed its own connections.
     */
    public void compact() throws SQLException, IOException {
        compact(NAME);
    }

    private void compact(String name) throws SQLException, IOException {
        PosixFileAttributeView posix =
                Files.getFileAttributeView(home.resolve(name + EXTENSION), PosixFileAttributeView.class);
        Set<PosixFilePermission> permissions =
                posix == null ? Set.of() : posix.readAttributes().permissions();
        Path compacted = home.resolve(name + EXTENSION + Constants.SUFFIX_MV_STORE_TEMP_FILE);
        try (Connection connection = DriverManager.getConnection(url(name) + SHARED, "sa", "");
                Statement statement = connection.createStatement()) {
            // A reader that would not let go of the file must not have it closed under it.
            if (!isRemote(connection)) {
                statement.execute("shutdown compact");
                requireCompacted(compacted);
            }
        } finally {
            Files.deleteIfExists(compacted);
        }
        if (posix != null) {
            posix.setPermissions(permissions);
        }
    }

    /** H2 keeps quiet about a copy that it could not finish. Writing more to that copy brings the cause out. */
    private static void requireCompacted(Path copy) throws IOException {
        if (Files.exists(copy)) {
            Files.write(copy, new byte[1 << 20], StandardOpenOption.APPEND);
            throw new IOException("the copy " + copy + " was not finished");
        }
    }

    /**
     * Writes the zip file of H2's {@code backup to}, but without compressing, which is nine tenths of that command's time.
     * Another process that has the database open can only be given the command.
     */
    public static void copyUncompressed(Database database, Path file) throws IOException {
        try (Connection connection = database.dataSource().getConnection()) {
            if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal local) {
                local.getDatabase().flush();
                try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16))) {
                    zip.setLevel(Deflater.NO_COMPRESSION);
                    local.getDatabase().getStore().getMvStore().getFileStore().backup(zip);
                }
                return;
            }
        } catch (SQLException e) {
            throw new IOException(e);
        }
        copyCompressed(database, file);
    }

    public static void copyCompressed(Database database, Path file) {
        new JdbcTemplate(database.dataSource()).update("backup to ?", file.toString());
    }

    /** Makes this file an upgraded copy of an earlier release's database, which is only read. */
    public void createFrom(Database original, UpgradeSupport support) {
        try (Database copy = Database.h2(url(NAME), 3)) {
            Schema.migrate(copy, support, Schema.version(original));
            TableCopy.ofAll(original, copy);
            Schema.migrate(copy, support);
        }
    }

    /** Whether an upgrade is under way, or was when it was killed. */
    public boolean isBeingUpgraded() {
        return Files.exists(copy());
    }

    /**
     * Locks the file until the channel is closed, as is needed before it is replaced: a reader that kept the old file open
     * would go on serving it to every later command.
     */
    public FileChannel lockOutOthers() throws IOException {
        FileChannel channel = FileChannel.open(path(), StandardOpenOption.READ, StandardOpenOption.WRITE);
        for (int tries = 0; channel.tryLock() == null; tries++) {
            if (tries == TRIES_TO_OWN) {
                channel.close();
                throw new DatabaseUnfit(
                        "Another process has the database open. Stop the review site or the SQL client, and try again.");
            }
            Pause.of(BETWEEN_TRIES);
        }
        return channel;
    }

    private Path copy() {
        return home.resolve(COPY + EXTENSION);
    }

    private void migrateCopy(UpgradeSupport support) {
        try (Database database = Database.h2(url(COPY), 3)) {
            Schema.migrate(database, support);
            database.sync();
        }
    }

    /** The old tables leave most of the copy dead. It is whole all the same, so a failure does not stop the upgrade. */
    private void compactCopy() {
        try {
            compact(COPY);
        } catch (SQLException | IOException e) {
            LoggerFactory.getLogger(H2File.class).warn("The upgraded database could not be compacted", e);
        }
    }

    private static boolean isServedByAnother(Database database) {
        try (Connection connection = database.dataSource().getConnection()) {
            return isRemote(connection);
        } catch (SQLException e) {
            return true;
        }
    }

    private static boolean isRemote(Connection connection) throws SQLException {
        return connection.unwrap(JdbcConnection.class).getSession().isRemote();
    }

    private String url(String name) {
        if (home.toAbsolutePath().toString().contains(";")) {
            throw new DatabaseUnavailable(
                    "The embedded database cannot live under a path with a semicolon. Choose another --home.");
        }
        return "jdbc:h2:file:" + home.toAbsolutePath().resolve(name) + SETTINGS;
    }
}
