package gasbill.store.connection;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.SQLExceptionOverride;
import com.zaxxer.hikari.pool.HikariPool;
import java.io.Closeable;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.AbstractDataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * A pool that gives up as a whole once the server is gone or silent. Otherwise each thread, and then each attempt to
 * record the failure, would wait out a timeout of its own. Whoever wants to try again opens a new pool.
 */
public final class PostgresPool extends AbstractDataSource implements Closeable {
    private static final long MILLIS_BETWEEN_LOOKS = 100;
    private static final int MILLIS_TO_VALIDATE = 2_000;

    private final PostgresConnections connections;
    private final Duration timeout;
    private final HikariPool pool;
    private volatile @Nullable SQLException outage;

    /** A server stops when its log finds no room. Only one connection hears why, and the rest just lose the server. */
    private volatile @Nullable SQLException fullDisk;

    public PostgresPool(DatabaseUrl url, int size) {
        connections = new PostgresConnections(url, "gasbill");
        timeout = url.timeout();
        HikariConfig config = new HikariConfig();
        config.setDataSource(new DriverManagerDataSource() {
            @Override
            public Connection getConnection() throws SQLException {
                try {
                    Connection connection = connections.open();
                    fullDisk = null;
                    return connection;
                } catch (SQLException e) {
                    // A server that has no room for more still serves the connections that it has.
                    outage = "53300".equals(e.getSQLState()) ? outage : e;
                    throw e;
                }
            }

            @Override
            public void setLoginTimeout(int seconds) {
                // The connections have their own timeouts.
            }
        });
        config.setExceptionOverride(new SQLExceptionOverride() {
            @java.lang.Override
            public SQLExceptionOverride.Override adjudicate(SQLException e) {
                outage = isSilence(e) ? e : outage;
                SQLException heard = fullDisk;
                if (SqlStates.has(e, SqlStates.DISK_FULL)) {
                    fullDisk = e;
                } else if (heard != null && String.valueOf(e.getSQLState()).matches("(08|57P).*")) {
                    e.addSuppressed(heard);
                }
                return SQLExceptionOverride.Override.CONTINUE_EVICT;
            }
        });
        config.setMaximumPoolSize(size);
        config.setMinimumIdle(1);
        config.setValidationTimeout(MILLIS_TO_VALIDATE);
        config.validate();
        pool = new HikariPool(config);
    }

    /** Whether the server took the connection and then stopped answering. */
    public static boolean isSilence(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SocketTimeoutException
                        && !String.valueOf(cause.getMessage())
                                .toLowerCase(Locale.ROOT)
                                .startsWith("connect"));
    }

    public PostgresSchema schema() {
        return connections.schema();
    }

    @Override
    public Connection getConnection() throws SQLException {
        long deadline = System.nanoTime() + timeout.toNanos();
        while (true) {
            SQLException cause = outage;
            if (cause != null) {
                throw new SQLException(
                        cause.getMessage(), cause.getSQLState(), Objects.requireNonNullElse(fullDisk, cause));
            }
            try {
                return pool.getConnection(MILLIS_BETWEEN_LOOKS);
            } catch (SQLTransientConnectionException noneFree) {
                if (System.nanoTime() - deadline > 0) {
                    outage = noneFree.getCause() == null ? silence() : noneFree;
                }
            }
        }
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        throw new SQLFeatureNotSupportedException("The pool has one user");
    }

    @Override
    public void close() throws IOException {
        try {
            pool.shutdown();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static SQLException silence() {
        return new SQLException("No connection came", "08006", new SocketTimeoutException("No connection came"));
    }
}
