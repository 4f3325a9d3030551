package gasbill.job;

import static gasbill.testing.DailyOffice.MONTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import gasbill.home.Folders;
import gasbill.job.step.DatabaseFailures;
import gasbill.output.statement.StatementPaths;
import gasbill.store.Store;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Jar;
import gasbill.testing.Postgres;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.support.JdbcUtils;

/** Only root can make a small disk, so a device that answers every write as a full disk does stands in for one. */
@EnabledOnOs(OS.LINUX)
class FullDiskIT {
    private static final Path DEVICE = Path.of("/dev/full");
    private static final String FULL = "The disk is full (No space left on device). Free some space";

    @TempDir
    Path dir;

    @Test
    void eachCommandNamesAFullDiskAndThenResumes() throws IOException {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        TestHome home = office.home();
        Path out = home.out(MONTH).dir();
        for (String file : List.of(".invoices.csv.partial", ".summary.pdf.partial")) {
            fill(out.resolve(file));
            assertFull(office.bill());
            assertThat(out.resolve("run.json")).content().contains(FULL);
        }
        office.bill().exits(0);

        Path statement = out.resolve(StatementPaths.of("A"));
        Files.delete(statement);
        Path partial = fill(statement.resolveSibling(".A.pdf.partial"));
        assertFull(office.run("issue"));
        assertFull(office.run("reprint"));
        Files.deleteIfExists(partial);
        office.run("issue").exits(0);

        Path holder = fill(home.dir().resolve("run.holder"));
        assertFull(office.run("recall", "--batch", 1, "--reason", "Wrong rate"));
        assertFull(office.run("close"));
        assertFull(home.run("draw", "--date", "2021-04-01"));
        assertFull(home.run("backup", dir.resolve("backup.zip")));
        Files.delete(holder);
        office.run("close").exits(0);
    }

    @Test
    void theEmbeddedDatabasesFullDiskIsNamed() {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        office.home()
                .execute("alter table account_month add injected bigint default file_write(X'00', '" + DEVICE + "')");

        assertFull(office.bill());
    }

    @Test
    void theServersFullDiskIsToldFromTheHomes() {
        DailyOffice office = DailyOffice.in(dir, Db.POSTGRESQL);
        office.home().execute("""
                create function no_room() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
                create constraint trigger injected after insert on account_month initially deferred for each row execute function no_room()
                """);

        assertThat(office.bill().exits(1).err())
                .contains("The database server's disk is full", "Free some space on that server")
                .doesNotContain("Trying again");
    }

    @Test
    void aServerThatStopsOnAFullDiskIsNotJustCalledUnreachable() {
        try (Postgres server = new Postgres()) {
            TestHome home = new TestHome(dir, server.freshDatabase());
            try (Store store = home.home().openToWrite(3)) {
                JdbcTemplate jdbc = new JdbcTemplate(store.database().dataSource());

                // A connection that opened after the fault would show that the server had got over it, so the pool is
                // filled first.
                DataSource pool = store.database().dataSource();
                Stream.generate(() -> DataSourceUtils.getConnection(pool))
                        .limit(3)
                        .toList()
                        .forEach(JdbcUtils::closeConnection);

                Throwable hiddenByTheRollback = catchThrowable(() -> store.inTransaction(() -> {
                    try {
                        jdbc.execute("do $$ begin raise disk_full; end $$");
                    } finally {
                        server.stop();
                    }
                }));
                Throwable later = catchThrowable(() -> store.months().all());

                assertThat(List.of(hiddenByTheRollback, later)).allSatisfy(failure -> {
                    assertThat(DatabaseFailures.describe(failure)).startsWith("The database server's disk is full");
                    assertThat(DatabaseFailures.mayPass(failure)).isFalse();
                });
            }
        }
    }

    @Test
    void aFullDiskIsKnownInTheSystemsOwnLanguage() throws IOException {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        fill(office.home().dir().resolve("run.holder"));
        Object[] run = office.home()
                .words("run", "--month", MONTH, "--input", office.input().dir());

        assertFull(Jar.startWith(Map.of("LC_ALL", "C.UTF-8", "LANGUAGE", "de"), List.of(), run)
                .await());
    }

    @Test
    void outputThatCannotBeWrittenFailsTheCommand() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String jar = System.getProperty("gasbill.jar", "target/gasbill.jar");

        assertFull(Jar.of(new ProcessBuilder(java, "-jar", jar, "tariffs", "list").redirectOutput(DEVICE.toFile()))
                .await());
    }

    private static Path fill(Path file) throws IOException {
        Folders.create(file.getParent());
        Files.deleteIfExists(file);
        return Files.createSymbolicLink(file, DEVICE);
    }

    private static void assertFull(Result result) {
        assertThat(result.exits(1).err()).contains(FULL).doesNotContain("Exception");
    }
}
