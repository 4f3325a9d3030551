package gasbill.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.Postgres;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.provider.Arguments;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** What a release left behind in src/test/releases. The script {@code make} in its folder tells each account's story. */
enum OldRelease {
    /** 2021-03 is signed, 2021-04 closed with an account held, and 2021-05 is a draft. */
    V1("1.0.0", 5, 3),
    /** The same months, but the draft stopped on May 26, with two cycles issued and the other accounts waiting. */
    V2("2.0.0", 8, 3),
    /** Release 2.0.0 upgraded the embedded database of 1.0.0 and billed 2021-06, so it has both releases' formats. */
    V1_THEN_V2("2.0.0/from-1.0.0", 8, 4);

    /** The {@code @MethodSource} of every release and database that there is a home for. */
    static final String EVERY_HOME = "gasbill.release.OldRelease#everyHome";

    private final String folder;
    private final int migrations;
    private final int months;

    OldRelease(String folder, int migrations, int months) {
        this.folder = folder;
        this.migrations = migrations;
        this.months = months;
    }

    static Stream<Arguments> everyHome() {
        return Stream.of(
                arguments(V1, Db.H2),
                arguments(V1, Db.POSTGRESQL),
                arguments(V2, Db.H2),
                arguments(V2, Db.POSTGRESQL),
                arguments(V1_THEN_V2, Db.H2));
    }

    /** The number of the release's last migration. */
    int migrations() {
        return migrations;
    }

    List<String> months() {
        return List.of("2021-03", "2021-04", "2021-05", "2021-06").subList(0, months);
    }

    String draft() {
        return months().get(months - 1);
    }

    /** Release 1.0.0 had no cycles, batches or e-mail. */
    boolean issuesStatements() {
        return this != V1;
    }

    Path backup() {
        return file("h2-backup.zip");
    }

    /** Reads a list in the folder {@code interface}, whose lines are a name, a colon and some words. */
    Map<String, List<String>> listed(String list) throws IOException {
        Map<String, List<String>> entries = new LinkedHashMap<>();
        for (String line : Files.readAllLines(file("interface").resolve(list))) {
            if (!line.startsWith("#")) {
                String[] parts = (line + ":").split(":", -1);
                entries.put(parts[0], Texts.matches("(\\S+)", parts[1]));
            }
        }
        assertThat(entries).as(list).isNotEmpty();
        return entries;
    }

    Unpacked unpackIn(Path dir) {
        if (this == V1_THEN_V2) {
            V1.unpackIn(dir);
        }
        unzip(file("files.zip"), dir);
        return new Unpacked(this, dir);
    }

    /** The release's files in a folder that a test may change. */
    record Unpacked(OldRelease release, Path dir) {
        /** The input as the draft's last run read it. */
        Input input() {
            return new Input(dir.resolve("input"));
        }

        /** A home with the release's files and its database, which no later release has opened yet. */
        TestHome home(Db db) {
            TestHome home = db.home(dir.resolve(nameOf(db)));
            if (db == Db.H2) {
                unzip(release.backup(), home.dir());
            } else {
                try (InputStream dump =
                        new GZIPInputStream(Files.newInputStream(release.file("postgresql-dump.sql.gz")))) {
                    untouched(home).execute(new String(dump.readAllBytes(), UTF_8));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return home;
        }

        /** A CSV file for each view, with the rows that the release showed. */
        Output views(Db db) {
            Path views = dir.resolve("views");
            return new Output(release == V1 ? views : views.resolve(nameOf(db)));
        }

        /** Runs the draft as the release last ran it, which leaves an account held. */
        Result runDraft(TestHome home, String... options) {
            Stream<String> day = release == V2 ? Stream.of("--as-of", "2021-05-26") : Stream.empty();
            return home.bill(
                            release.draft(),
                            input(),
                            Stream.concat(day, Stream.of(options)).toArray())
                    .exits(3);
        }

        private static String nameOf(Db db) {
            return db.name().toLowerCase(Locale.ROOT);
        }
    }

    private Path file(String name) {
        return Path.of("src/test/releases", folder, name);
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
                Files.copy(entry, file, StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
