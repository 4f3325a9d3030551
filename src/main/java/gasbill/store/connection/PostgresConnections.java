package gasbill.store.connection;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/** Opens every connection to PostgreSQL, so that all have the same timeouts and see the same single schema. */
public final class PostgresConnections {
    /** The server's keepalives let it notice within a minute that a machine has vanished with a lock. */
    private static final String SESSION = """
            select set_config('search_path', quote_ident(?), false),
                   set_config('tcp_keepalives_idle', '30', false),
                   set_config('tcp_keepalives_interval', '10', false),
                   set_config('tcp_keepalives_count', '3', false),
                   set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'local'), false)
            """;

    private final DatabaseUrl url;
    private final Properties properties;
    private @Nullable PostgresSchema schema;

    /** @param name what the server's list of sessions shows */
    public PostgresConnections(DatabaseUrl url, String name) {
        this.url = url;
        properties = url.credentials();
        properties.put("ApplicationName", name);
        properties.put("reWriteBatchedInserts", "true");
        // Otherwise a failed batch's message, and so the log, repeats its rows with their names and addresses.
        properties.put("logServerErrorDetail", "false");
        properties.put("tcpKeepAlive", "true");
        properties.put("socketFactory", DeadlineSocketFactory.class.getName());
        properties.put("socketTimeout", Long.toString(url.timeout().toSeconds()));
        properties.put("sslResponseTimeout", Long.toString(url.timeout().toMillis()));
    }

    /** @throws DatabaseUnfit if the schema cannot be used */
    public Connection open() throws SQLException {
        Connection connection = connect();
        try (PreparedStatement session = connection.prepareStatement(SESSION)) {
            session.setString(1, resolveSchema(connection).name());
            session.execute();
            return connection;
        } catch (SQLException | RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    /** Known once a connection has been opened. */
    public synchronized PostgresSchema schema() {
        return requireNonNull(schema);
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection(url.withoutSearchPath(), properties);
    }

    private synchronized PostgresSchema resolveSchema(Connection connection) throws SQLException {
        if (schema == null) {
            requireOwnSession(connection);
            schema = PostgresSchema.of(connection, url.searchPath());
        }
        return schema;
    }

    /** A pooler reports a process id of its own making. In transaction mode it also serves two clients from one process. */
    private void requireOwnSession(Connection connection) throws SQLException {
        int process = serverProcess(connection);
        if (process != connection.unwrap(PGConnection.class).getBackendPID()) {
            try (Connection second = connect()) {
                if (process == serverProcess(second) || process != serverProcess(connection)) {
                    throw new DatabaseUnfit(
                            "The connection goes through a pooler in transaction or statement mode, which cannot keep the run lock. Connect directly, or give this database pool_mode=session.");
                }
            }
        }
    }

    private static int serverProcess(Connection connection) throws SQLException {
        try (Statement query = connection.createStatement();
                ResultSet row = query.executeQuery("select pg_backend_pid()")) {
            row.next();
            return row.getInt(1);
        }
    }
}
