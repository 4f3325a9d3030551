package gasbill.store;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import gasbill.store.connection.DatabaseUnavailable;
import gasbill.store.connection.DatabaseUnfit;
import gasbill.store.connection.DatabaseUrl;
import gasbill.store.connection.PostgresPool;
import gasbill.store.connection.PostgresSchema;
import java.io.Closeable;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.apache.commons.io.IOUtils;
import org.springframework.jdbc.core.JdbcTemplate;

/** An open pool of connections. */
public final class Database implements AutoCloseable {
    private static final long SMALL_FILE = 64 << 20;

    private final DataSource pool;
    private final Vendor vendor;

    /** Each has its own spelling of the types that the migrations leave as placeholders. */
    public enum Vendor {
        H2("varchar", "decfloat", "varchar array array"),
        POSTGRESQL("varchar collate \"C\"", "numeric", "text[][]");

        @SuppressWarnings("ImmutableEnumChecker")
        private final Map<String, String> placeholders;

        Vendor(String id, String exact, String table) {
            this.placeholders = Map.of("id", id, "exact", exact, "table", table);
        }

        public Map<String, String> placeholders() {
            return placeholders;
        }
    }

    private Database(Vendor vendor, String name, Supplier<DataSource> opener) {
        this.vendor = vendor;
        try {
            this.pool = opener.get();
        } catch (HikariPool.PoolInitializationException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw cause instanceof DatabaseUnfit unfit ? unfit : DatabaseUnavailable.opening(name, cause);
        }
    }

    public static Database h2(String url, int connections) {
        HikariConfig config = new HikariConfig();
        config.setDriverClassName("org.h2.Driver");
        config.setJdbcUrl(url);
        config.setUsername("sa");
        config.setPassword("");
        config.setMaximumPoolSize(connections);
        config.setMinimumIdle(1);
        // The file closes with its last connection, so none may be retired.
        config.setMaxLifetime(0);
        return new Database(Vendor.H2, "the embedded database", () -> new HikariDataSource(config));
    }

    public static Database postgres(DatabaseUrl url, int connections) {
        return new Database(Vendor.POSTGRESQL, url.toString(), () -> new PostgresPool(url, connections));
    }

    /** Empty for the embedded database. */
    public Optional<PostgresSchema> postgresSchema() {
        return pool instanceof PostgresPool postgres ? Optional.of(postgres.schema()) : Optional.empty();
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

    /**
     * Whether over half of what the embedded database's file holds is dead. H2 reuses a stretch of the file only once
     * every page in it is dead, and a day's run replaces a few bills in nearly every stretch.
     */
    public boolean isSparse() {
        return vendor == Vendor.H2 && h2Figure("info.FILE_SIZE") > SMALL_FILE && h2Figure("info.CHUNKS_FILL_RATE") < 50;
    }

    /** Without statistics of a new month, PostgreSQL would scan all of it for each page that is read. */
    public void analyze(String table) {
        if (vendor == Vendor.POSTGRESQL) {
            new JdbcTemplate(pool).execute("analyze " + table + " (billing_month)");
        }
    }

    private long h2Figure(String name) {
        return requireNonNull(new JdbcTemplate(pool)
                .queryForObject(
                        "select setting_value from information_schema.settings where setting_name = ?",
                        Long.class,
                        name));
    }

    @Override
    public void close() {
        IOUtils.closeQuietly((Closeable) pool);
    }
}
