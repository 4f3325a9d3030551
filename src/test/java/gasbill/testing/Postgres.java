package gasbill.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;

/** A real PostgreSQL server. Most tests share one, which starts when first asked for and stops with the tests. */
public final class Postgres implements AutoCloseable {
    private static Postgres shared;

    private final EmbeddedPostgres.Builder settings;
    private EmbeddedPostgres server;

    private Postgres(EmbeddedPostgres.Builder settings) {
        this.settings = settings.setPGStartupWait(Duration.ofMinutes(3))
                .setOutputRedirector(Redirect.DISCARD)
                .setErrorRedirector(Redirect.DISCARD)
                // A test that stops the server must find on it all that was committed.
                .setServerConfig("synchronous_commit", "on");
        start();
    }

    public static synchronized Postgres shared() {
        if (shared == null) {
            shared = new Postgres(EmbeddedPostgres.builder());
        }
        return shared;
    }

    /** A server for one test to stop and start. */
    public static Postgres in(Path dataDir) {
        return new Postgres(EmbeddedPostgres.builder().setDataDirectory(dataDir).setCleanDataDirectory(false));
    }

    /** The JDBC URL of a new, empty database. */
    public String freshDatabase() {
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        new JdbcTemplate(server.getPostgresDatabase()).execute("create database " + name);
        return server.getJdbcUrl("postgres", name);
    }

    /** After {@link #close}, starts again on the same port and data. */
    public void start() {
        try {
            server = settings.start();
            settings.setPort(server.getPort());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
