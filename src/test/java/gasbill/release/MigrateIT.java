package gasbill.release;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.RunLock;
import gasbill.store.Pause;
import gasbill.testing.Db;
import gasbill.testing.Jar;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** When and how a database of an earlier release is upgraded. */
class MigrateIT {
    @TempDir
    Path dir;

    @ParameterizedTest
    @MethodSource(OldRelease.EVERY_HOME)
    void migrateShowsItsProgressAndCanBeRepeated(OldRelease release, Db db) {
        TestHome home = release.unpackIn(dir).home(db);

        Result first = home.run("migrate").exits(0);
        Result second = home.run("migrate").exits(0);

        assertThat(first.err()).containsPattern("upgrade bills: (\\d+) of \\1 ");
        assertThat(first.out())
                .isEqualTo(second.out())
                .contains("up to date, with " + release.months().size() + " months");
        assertThat(second.err()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"V1", "V2"})
    void theEmbeddedDatabaseIsKeptAsItWas(OldRelease release) throws IOException {
        TestHome home = release.unpackIn(dir).home(Db.H2);
        TestHome wayBack = Db.H2.home(Files.createDirectory(dir.resolve("way-back")));

        home.run("migrate").exits(0);
        Files.move(home.dir().resolve("before-upgrade.mv.db"), wayBack.dir().resolve("gasbill.mv.db"));

        assertThat(OldRelease.lastMigration(wayBack)).isEqualTo(release.migrations());
        assertThat(new Views(wayBack).rows("report_invoices"))
                .hasSameSizeAs(new Views(home).rows("report_invoices"))
                .isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource(OldRelease.EVERY_HOME)
    void checkAndADryRunReadTheOldFormatAndUpgradeNothing(OldRelease release, Db db) {
        OldRelease.Unpacked files = release.unpackIn(dir);
        TestHome home = files.home(db);

        home.run("check", "--month", release.draft(), "--input", files.input().dir());
        Result dry = files.runDraft(home, "--dry-run");

        assertThat(OldRelease.lastMigration(home)).isEqualTo(release.migrations());
        String figures = dry.out().substring(0, dry.out().indexOf("Dry run"));
        // A dry run bills issued statements afresh, so it differs from a real run where their input has changed.
        if (release == OldRelease.V2) {
            home.run("migrate").exits(0);
            assertThat(files.runDraft(home, "--dry-run").out()).startsWith(figures);
        } else {
            assertThat(files.runDraft(home).out()).startsWith(figures);
        }
    }

    @ParameterizedTest
    @CsvSource({"V1, H2", "V1, POSTGRESQL", "V2, H2"})
    @SuppressWarnings("try")
    void aReaderThatCannotGetTheLockSaysToMigrate(OldRelease release, Db db) {
        TestHome home = release.unpackIn(dir).home(db);

        try (RunLock held = RunLock.take(home.home())) {
            assertThat(home.run("status").exits(2).err()).contains("earlier release", "gasbill migrate");
        }
        assertThat(OldRelease.lastMigration(home)).isEqualTo(release.migrations());
    }

    @ParameterizedTest
    @EnumSource(names = {"V1", "V2"})
    void aReaderWithoutTheRightsSaysToMigrateAndKeepsItsGrants(OldRelease release) throws IOException {
        OldRelease.Unpacked files = release.unpackIn(dir);
        TestHome home = files.home(Db.POSTGRESQL);
        String role = "reader_" + UUID.randomUUID().toString().replace("-", "");
        OldRelease.untouched(home)
                .execute("create role %1$s login; grant select on all tables in schema public to %1$s".formatted(role));
        TestHome reader = new TestHome(home.dir(), home.url().replace("user=postgres", "user=" + role));

        assertThat(reader.run("status").exits(2).err()).contains("may not upgrade", "gasbill migrate");
        home.run("migrate").exits(0);

        for (String view : release.listed("views.txt").keySet()) {
            assertThat(new Views(reader).rows(view))
                    .as(view)
                    .hasSameSizeAs(files.views(Db.POSTGRESQL).rows(view + ".csv"));
        }
        reader.run("verify").exits(0);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aDatabaseOfALaterReleaseIsRefused(Db db) {
        OldRelease.Unpacked files = OldRelease.V2.unpackIn(dir);
        TestHome home = files.home(db);
        OldRelease.untouched(home)
                .execute("update \"flyway_schema_history\" set \"version\" = '999' where \"version\" = '6'");

        assertThat(home.run("status").exits(2).err()).contains("A later release of Gasbill");
        assertThat(home.bill("2021-05", files.input()).exits(2).err()).contains("A later release of Gasbill");
    }

    @ParameterizedTest
    @EnumSource(names = {"V1", "V2"})
    void aBackupOfTheReleaseRestores(OldRelease release) {
        OldRelease.Unpacked files = release.unpackIn(dir);
        TestHome home = Db.H2.home(dir.resolve("h2"));

        assertThat(home.run("restore", release.backup()).exits(0).out()).contains("Restored 3 months");

        files.runDraft(home);
        home.run("verify").exits(0);
    }

    @ParameterizedTest
    @CsvSource({"V1, H2", "V1, POSTGRESQL", "V2, H2", "V2, POSTGRESQL"})
    void anUpgradeThatIsKilledCanBeRepeated(OldRelease release, Db db) {
        TestHome home = release.unpackIn(dir).home(db);
        Random random = new Random(1);

        for (int kills = 0; kills < 4 && OldRelease.lastMigration(home) == release.migrations(); kills++) {
            try (Jar migrate = home.start("migrate").awaitText("Upgrading")) {
                Pause.of(Duration.ofMillis(400L * kills + random.nextInt(400)));
                migrate.kill();
            }
        }

        home.run("migrate").exits(0);
        home.run("verify").exits(0);
    }
}
