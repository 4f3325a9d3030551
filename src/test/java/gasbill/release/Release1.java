package gasbill.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Postgres;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** What release 1.0.0 left behind: 2021-03 signed, 2021-04 closed with an account held, and 2021-05 a draft. */
record Release1(Path dir) {
    static final Path FOLDER = Path.of("src/test/releases/1.0.0");
    static final Path BACKUP = FOLDER.resolve("h2-backup.zip");

    static Release1 unpackIn(Path dir) {
        unzip(FOLDER.resolve("files.zip"), dir);
        return new Release1(dir);
    }

    Input input() {
        return new Input(dir.resolve("input"));
    }

    /** A home with the release's files and its database, which no later release has opened yet. */
    TestHome home(Db db) {
        TestHome home = db.home(dir.resolve(db.name().toLowerCase(Locale.ROOT)));
        if (db == Db.H2) {
            unzip(BACKUP, home.dir());
        } else {
            try (InputStream dump =
                    new GZIPInputStream(Files.newInputStream(FOLDER.resolve("postgresql-dump.sql.gz")))) {
                untouched(home).execute(new String(dump.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return home;
    }

    /** The database without Gasbill in between, which would upgrade it. */
    static JdbcTemplate untouched(TestHome home) {
        return home.url() == null
                ? new JdbcTemplate(
                        new DriverManagerDataSource("jdbc:h2:file:" + home.dir().resolve("gasbill"), "sa", ""))
                : Postgres.sql(home.url());
    }

    static int lastMigration(TestHome home) {
        return untouched(home)
                .queryForObject(
                        "select max(cast(\"version\" as integer)) from \"flyway_schema_history\"", Integer.class);
    }

    private static void unzip(Path archive, Path dir) {
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = dir.resolve(entry.toString().substring(1));
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
