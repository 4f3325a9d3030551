package gasbill.store;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;

/** PostgreSQL's side of the run lock. It has a connection of its own, so it dies with the process. */
public final class AdvisoryLock implements AutoCloseable {
    /** With the schema as the second key, so that two utilities can share a database. */
    private static final int KEY = 0x67617362;

    private static final String SCHEMA = "(select oid from pg_namespace where nspname = current_schema())";

    private final Connection connection;

    private AdvisoryLock(Connection connection) {
        this.connection = connection;
    }

    /** @param holder what others are told; PostgreSQL keeps its first 63 characters */
    public static Optional<AdvisoryLock> take(DatabaseUrl url, String holder) {
        Properties properties = url.credentials();
        properties.put("ApplicationName", holder);
        properties.put("tcpKeepAlive", "true");
        // The server then notices within a minute that a machine has vanished with the lock.
        properties.put("options", "-c tcp_keepalives_idle=30 -c tcp_keepalives_interval=10 -c tcp_keepalives_count=3");
        try {
            AdvisoryLock lock = new AdvisoryLock(DriverManager.getConnection(url.toString(), properties));
            try (PreparedStatement take = lock.connection.prepareStatement(
                            "select pg_try_advisory_lock(" + KEY + ", " + SCHEMA + "::integer)");
                    ResultSet taken = take.executeQuery()) {
                if (taken.next() && taken.getBoolean(1)) {
                    return Optional.of(lock);
                }
            }
            lock.close();
            return Optional.empty();
        } catch (SQLException e) {
            throw new DatabaseUnavailable(url.toString(), e);
        }
    }

    public static Optional<String> holder(Database database) {
        String sql = """
                select application_name from pg_locks join pg_stat_activity using (pid)
                where locktype = 'advisory' and granted and classid = %s and objid = %s and datname = current_database()
                """.formatted(KEY, SCHEMA);
        return new JdbcTemplate(database.dataSource())
                .query(sql, (row, n) -> row.getString(1)).stream().findFirst();
    }

    /** A restart of the server drops the lock, though the pool's connections may come back by themselves. */
    public synchronized void requireHeld() {
        try {
            if (!connection.isValid(10)) {
                throw new SQLException("The connection that held the run lock was lost", "08006");
            }
        } catch (SQLException e) {
            throw new DatabaseUnavailable("the database", e);
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException alreadyGone) {
            LoggerFactory.getLogger(AdvisoryLock.class)
                    .debug("The lock's connection did not close cleanly", alreadyGone);
        }
    }
}
