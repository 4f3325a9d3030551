package gasbill.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import org.h2.jdbc.JdbcConnection;

/**
 * The embedded database in a home. The first process to open it serves it to the others on the loopback address, which
 * is how {@code status} works during a run.
 */
public record H2File(Path home) {
    private static final String NAME = "gasbill";
    private static final String EXTENSION = ".mv.db";

    /** Without the write delay of zero, a kill loses committed rows. */
    private static final String SETTINGS =
            ";WRITE_DELAY=0;LOCK_TIMEOUT=60000;MAX_COMPACT_TIME=0;ANALYZE_AUTO=0;TRACE_LEVEL_FILE=0";

    private static final int TRIES_TO_OWN = 50;

    static {
        System.setProperty("h2.bindAddress", "127.0.0.1");
        // Bills don't repeat, so looking each value up among recent ones only costs time.
        System.setProperty("h2.objectCache", "false");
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
        return new Database(
                Database.Vendor.H2, url(NAME) + ";IFEXISTS=TRUE;AUTO_SERVER=TRUE", credentials(), connections);
    }

    /**
     * Opens the file for a run, creating or upgrading it first. The caller holds the run lock, and readers let go of the
     * file when they see that. One that doesn't is joined after a while, which is slower but never blocks the run.
     */
    public Database own(int connections) {
        if (!exists()) {
            migrateCopy();
        }
        Database database = open(connections);
        for (int tries = 1; tries < TRIES_TO_OWN && isServedByAnother(database); tries++) {
            database.close();
            Pause.of(Duration.ofMillis(200));
            database = open(connections);
        }
        if (Schema.isCurrent(database)) {
            return database;
        }
        database.close();
        migrateCopy();
        return open(connections);
    }

    /** H2 cannot roll a migration back, so it runs on a copy that takes the file's place only when whole. */
    private void migrateCopy() {
        Path copy = home.resolve("migrating" + EXTENSION);
        try {
            Files.deleteIfExists(copy);
            if (exists()) {
                Files.copy(path(), copy);
            }
            try (Database database = new Database(Database.Vendor.H2, url("migrating"), credentials(), 3)) {
                Schema.migrate(database);
                database.sync();
            }
            Files.move(copy, path(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isServedByAnother(Database database) {
        try (Connection connection = database.dataSource().getConnection()) {
            return connection.unwrap(JdbcConnection.class).getSession().isRemote();
        } catch (SQLException e) {
            return true;
        }
    }

    private String url(String name) {
        if (home.toAbsolutePath().toString().contains(";")) {
            throw new DatabaseUnavailable(
                    "The embedded database cannot live under a path with a semicolon. Choose another --home.");
        }
        return "jdbc:h2:file:" + home.toAbsolutePath().resolve(name) + SETTINGS;
    }

    private static Properties credentials() {
        Properties properties = new Properties();
        properties.put("user", "sa");
        properties.put("password", "");
        return properties;
    }
}
