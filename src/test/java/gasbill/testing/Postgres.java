package gasbill.testing;

import gasbill.home.Folders;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * A real PostgreSQL server: the installed one, or the embedded one where there is none. Most tests share a server, which
 * starts when first asked for and stops with the tests.
 */
public final class Postgres implements AutoCloseable {
    private static Postgres shared;

    private final Optional<Path> pgCtl =
            Programs.find("pg_ctl").filter(found -> Programs.find("initdb").isPresent());
    private final Path folder = Programs.serverFolder();
    private final Path data = folder.resolve("data");
    private final int port = Programs.freePort();
    private Closeable running;

    /** A server for one test to stop and start. */
    public Postgres() {
        pgCtl.ifPresent(program -> control("initdb", "-o", "-U postgres -A trust -E UTF8 --no-locale --no-sync"));
        start();
    }

    public static synchronized Postgres shared() {
        if (shared == null) {
            shared = new Postgres();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    public int port() {
        return port;
    }

    /** The JDBC URL of a new, empty database. */
    public String freshDatabase() {
        return freshDatabase("");
    }

    public String freshDatabase(String options) {
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        sql(url("postgres")).execute("create database " + name + " " + options);
        return url(name);
    }

    /** The database without Gasbill in between. */
    public static JdbcTemplate sql(String url) {
        return new JdbcTemplate(new DriverManagerDataSource(url));
    }

    /** After {@link #stop}, starts again on the same port and data. */
    public void start() {
        if (pgCtl.isPresent()) {
            control(
                    "start",
                    "-w",
                    "-t",
                    180,
                    "-l",
                    folder.resolve("log"),
                    "-o",
                    "-p " + port + " -F -h localhost -k " + folder + " -N 300");
            running = () -> control("stop", "-w", "-m", "fast");
        } else {
            running = startEmbedded();
        }
    }

    public void stop() {
        IOUtils.closeQuietly(running);
        running = null;
    }

    @Override
    public void close() {
        stop();
        Folders.delete(folder);
    }

    private String url(String database) {
        return "jdbc:postgresql://localhost:" + port + "/" + database + "?user=postgres";
    }

    private void control(Object... words) {
        Object[] command = Stream.concat(Stream.of(pgCtl.orElseThrow(), "-D", data), Stream.of(words))
                .toArray();
        Jar.of(Programs.unprivileged(command)).await().exits(0);
    }

    private EmbeddedPostgres startEmbedded() {
        try {
            return EmbeddedPostgres.builder()
                    .setDataDirectory(data)
                    .setCleanDataDirectory(false)
                    .setPort(port)
                    .setPGStartupWait(Duration.ofMinutes(3))
                    .setOutputRedirector(Redirect.DISCARD)
                    .setErrorRedirector(Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
