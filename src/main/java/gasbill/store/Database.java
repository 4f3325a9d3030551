package gasbill.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.util.Objects;
import java.util.Properties;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** An open pool of connections. */
public final class Database implements AutoCloseable {
    private static final int CONNECT_MILLIS = 5_000;

    private final HikariDataSource pool;
    private final Vendor vendor;

    /** Each has its own spelling of the types that the migrations leave as placeholders. */
    public enum Vendor {
        H2("varchar", "decfloat", "varchar array array"),
        POSTGRESQL("varchar collate \"C\"", "numeric", "text[][]");

        final String id;
        final String exact;
        final String table;

        Vendor(String id, String exact, String table) {
            this.id = id;
            this.exact = exact;
            this.table = table;
        }
    }

    Database(Vendor vendor, String url, Properties properties, int connections) {
        HikariConfig config = new HikariConfig();
        config.setDriverClassName(vendor == Vendor.H2 ? "org.h2.Driver" : "org.postgresql.Driver");
        config.setJdbcUrl(url);
        config.setDataSourceProperties(properties);
        config.setMaximumPoolSize(connections);
        config.setMinimumIdle(1);
        if (vendor == Vendor.H2) {
            // The file closes with its last connection, so none may be retired.
            config.setMaxLifetime(0);
        } else {
            config.setConnectionTimeout(CONNECT_MILLIS);
        }
        try {
            this.pool = new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException e) {
            throw new DatabaseUnavailable(
                    vendor == Vendor.H2 ? "the embedded database" : url, Objects.requireNonNullElse(e.getCause(), e));
        }
        this.vendor = vendor;
    }

    public static Database postgres(DatabaseUrl url, int connections) {
        Properties properties = url.credentials();
        properties.put("reWriteBatchedInserts", "true");
        // Otherwise a failed batch's message, and so the log, repeats its rows with their names and addresses.
        properties.put("logServerErrorDetail", "false");
        properties.put("tcpKeepAlive", "true");
        return new Database(Vendor.POSTGRESQL, url.toString(), properties, connections);
    }

    public DataSource dataSource() {
        return pool;
    }

    public Vendor vendor() {
        return vendor;
    }

    /** PostgreSQL forces each commit to the disk. H2 hands it to the system, which is enough for a kill but not for a power cut. */
    public void sync() {
        if (vendor == Vendor.H2) {
            new JdbcTemplate(pool).execute("checkpoint sync");
        }
    }

    /** Without statistics of a new month, PostgreSQL would scan all of it for each page that is read. */
    public void analyze(String table) {
        if (vendor == Vendor.POSTGRESQL) {
            new JdbcTemplate(pool).execute("analyze " + table + " (billing_month)");
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
