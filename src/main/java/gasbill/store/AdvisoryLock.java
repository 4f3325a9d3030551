package gasbill.store;

import gasbill.store.connection.DatabaseUnavailable;
import gasbill.store.connection.DatabaseUrl;
import gasbill.store.connection.PostgresConnections;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;

/** PostgreSQL's side of the run lock. It has a connection of its own, so it dies with the process. */
public final class AdvisoryLock implements AutoCloseable {
    /** With the schema as the second key, so that two utilities can share a database. */
    private static final int KEY = 0x67617362;

    static final String SCHEMA = "(select oid from pg_namespace where nspname = current_schema())";

    private static final Duration WAIT_FOR_WORKERS = Duration.ofMinutes(2);
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(100);

    /** The server takes a moment to notice that the last holder has died. */
    private static final Duration WAIT_FOR_THE_DEAD = Duration.ofMillis(500);

    private static final int MILLIS_TO_RELEASE = 2_000;

    private final Connection connection;

    private AdvisoryLock(Connection connection) {
        this.connection = connection;
    }

    /** @param holder what others are told; PostgreSQL keeps its first 63 characters */
    public static Optional<AdvisoryLock> take(DatabaseUrl url, String holder) {

        try {
            return new AdvisoryLock(new PostgresConnections(url, holder).open()).acquire();
        } catch (SQLException e) {
            throw DatabaseUnavailable.opening(url.toString(), e);
        }
    }

    /** Workers that outlived an earlier run see that the lock has changed hands, and leave at their chunk's end. */
    private Optional<AdvisoryLock> acquire() throws SQLException {
        boolean ready = false;
        try {
            if (!within(WAIT_FOR_THE_DEAD, "pg_try_advisory_lock", KEY)) {
                return Optional.empty();
            }
            ready = within(WAIT_FOR_WORKERS, "pg_try_advisory_xact_lock", WorkLock.KEY);
            if (!ready) {
                throw new DatabaseUnavailable("A worker of an earlier run is stuck in a partition. End that worker.");
            }
            return Optional.of(this);
        } finally {
            if (!ready) {
                close();
            }
        }
    }

    private boolean within(Duration time, String tryLock, int key) throws SQLException {
        try (PreparedStatement take =
                connection.prepareStatement("select " + tryLock + "(" + key + ", " + SCHEMA + "::integer)")) {
            for (long tries = time.dividedBy(BETWEEN_TRIES); tries > 0; tries--) {
                try (ResultSet taken = take.executeQuery()) {
                    if (taken.next() && taken.getBoolean(1)) {
                        return true;
                    }
                }
                Pause.of(BETWEEN_TRIES);
            }
            return false;
        }
    }

    public static Optional<String> holder(Database database) {
        return holders(database, KEY).stream().findFirst();
    }

    static List<String> holders(Database database, int key) {
        String sql = """
                select application_name from pg_locks join pg_stat_activity using (pid)
                where locktype = 'advisory' and granted and classid = %s and objid = %s and datname = current_database()
                """.formatted(key, SCHEMA);
        return new JdbcTemplate(database.dataSource()).query(sql, (row, n) -> row.getString(1));
    }

    /** A restart of the server drops the lock, though the pool's connections may come back by themselves. */
    public synchronized void requireHeld() {
        try (Statement ping = connection.createStatement()) {
            ping.execute("select 1");
        } catch (SQLException e) {
            throw new DatabaseUnavailable("The connection that held the run lock was lost.", e);
        }
    }

    @Override
    public void close() {
        // Closing alone would return before the server had let go.
        try (connection;
                PreparedStatement release = connection.prepareStatement("select pg_advisory_unlock_all()")) {
            connection.setNetworkTimeout(Runnable::run, MILLIS_TO_RELEASE);
            release.execute();
        } catch (SQLException alreadyGone) {
            LoggerFactory.getLogger(AdvisoryLock.class)
                    .debug("The lock's connection did not close cleanly", alreadyGone);
        }
    }
}
