package gasbill.release;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.RunLock;
import gasbill.store.Pause;
import gasbill.testing.Db;
import gasbill.testing.Jar;
import gasbill.testing.Output;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** When and how a database of release 1.0.0 is upgraded. */
class MigrateIT {
    private static final int RELEASED_MIGRATIONS = 5;

    @TempDir
    Path dir;

    private Release1 release;

    @BeforeEach
    void unpack() {
        release = Release1.unpackIn(dir);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void migrateShowsItsProgressAndCanBeRepeated(Db db) {
        TestHome home = release.home(db);

        Result first = home.run("migrate").exits(0);
        Result second = home.run("migrate").exits(0);

        assertThat(first.err()).containsPattern("upgrade bills: (\\d+) of \\1 ");
        assertThat(first.out()).isEqualTo(second.out()).contains("up to date, with 3 months");
        assertThat(second.err()).isEmpty();
    }

    @Test
    void theEmbeddedDatabaseIsKeptAsItWas() throws IOException {
        TestHome home = release.home(Db.H2);
        TestHome wayBack = Db.H2.home(Files.createDirectory(dir.resolve("way-back")));

        home.run("migrate").exits(0);
        Files.move(home.dir().resolve("before-upgrade.mv.db"), wayBack.dir().resolve("gasbill.mv.db"));

        assertThat(Release1.lastMigration(wayBack)).isEqualTo(RELEASED_MIGRATIONS);
        assertThat(wayBack.count("report_invoices"))
                .isEqualTo(home.count("report_invoices"))
                .isPositive();
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void checkAndADryRunReadTheOldFormatAndUpgradeNothing(Db db) {
        TestHome home = release.home(db);

        home.run("check", "--month", "2021-05", "--input", release.input().dir());
        Result dry = home.bill("2021-05", release.input(), "--dry-run").exits(3);

        assertThat(Release1.lastMigration(home)).isEqualTo(RELEASED_MIGRATIONS);
        String figures = dry.out().substring(0, dry.out().indexOf("Dry run"));
        assertThat(home.bill("2021-05", release.input()).exits(3).out()).startsWith(figures);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    @SuppressWarnings("try")
    void aReaderThatCannotGetTheLockSaysToMigrate(Db db) {
        TestHome home = release.home(db);

        try (RunLock held = RunLock.take(home.home())) {
            assertThat(home.run("status").exits(2).err()).contains("earlier release", "gasbill migrate");
        }
        assertThat(Release1.lastMigration(home)).isEqualTo(RELEASED_MIGRATIONS);
    }

    @Test
    void aReaderWithoutTheRightsSaysToMigrateAndKeepsItsGrants() {
        TestHome home = release.home(Db.POSTGRESQL);
        String role = "reader_" + UUID.randomUUID().toString().replace("-", "");
        Release1.untouched(home)
                .execute("create role %1$s login; grant select on all tables in schema public to %1$s".formatted(role));
        TestHome reader = new TestHome(home.dir(), home.url().replace("user=postgres", "user=" + role));

        assertThat(reader.run("status").exits(2).err()).contains("may not upgrade", "gasbill migrate");
        home.run("migrate").exits(0);

        assertThat(Release1.untouched(reader).queryForList("select * from report_invoice_lines"))
                .hasSameSizeAs(new Output(dir.resolve("views")).rows("report_invoice_lines.csv"));
        reader.run("verify").exits(0);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aDatabaseOfALaterReleaseIsRefused(Db db) {
        TestHome home = release.home(db);
        home.execute("update \"flyway_schema_history\" set \"version\" = '999' where \"version\" = '6'");

        assertThat(home.run("status").exits(2).err()).contains("A later release of Gasbill");
        assertThat(home.bill("2021-05", release.input()).exits(2).err()).contains("A later release of Gasbill");
    }

    @Test
    void aBackupOfTheReleaseRestores() {
        TestHome home = Db.H2.home(dir.resolve("h2"));

        assertThat(home.run("restore", Release1.BACKUP).exits(0).out()).contains("Restored 3 months");

        home.bill("2021-05", release.input()).exits(3);
        home.run("verify").exits(0);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void anUpgradeThatIsKilledCanBeRepeated(Db db) {
        TestHome home = release.home(db);
        Random random = new Random(1);

        for (int kills = 0; kills < 4 && Release1.lastMigration(home) == RELEASED_MIGRATIONS; kills++) {
            try (Jar migrate = home.start("migrate").awaitText("Upgrading")) {
                Pause.of(Duration.ofMillis(400L * kills + random.nextInt(400)));
                migrate.kill();
            }
        }

        home.run("migrate").exits(0);
        home.run("verify").exits(0);
    }
}
