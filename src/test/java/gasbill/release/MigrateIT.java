package gasbill.release;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.month.AccountState;
import gasbill.home.RunLock;
import gasbill.store.Pause;
import gasbill.store.schema.H2File;
import gasbill.testing.Db;
import gasbill.testing.Jar;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.YearMonth;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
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

    /** Release 1.0.0 billed the first account in all three months, and 2.0.0 last billed the second in April. */
    @ParameterizedTest
    @CsvSource({
        "V1, 1000001, 2021-03, bill_body set detail = 'x'",
        "V2, 3000002, 2021-04, stored_bill set content = X'FF'"
    })
    void aDamagedBillIsNamedAndLeavesTheLaterMonthsAsTheyWere(
            OldRelease release, String account, String month, String damage) {
        OldRelease.Unpacked files = release.unpackIn(dir.resolve("damaged"));
        OldRelease.Unpacked wholeFiles = release.unpackIn(dir.resolve("whole"));
        TestHome home = files.home(Db.H2);
        TestHome whole = wholeFiles.home(Db.H2);
        OldRelease.untouched(home)
                .update(
                        "update " + damage
                                + " where body_id = (select body_id from bill where account_id = ? and billing_month = ?)",
                        account,
                        month);
        String later =
                "select billing_month, previous_balance, ledger_balance from account_month where account_id = '%s' and billing_month > '%s' order by 1"
                        .formatted(account, month);
        String openings = "ledger_entry where kind = 'opening_balance' and account_id = '%s' and billing_month > '%s'"
                .formatted(account, month);

        assertThat(home.run("migrate").exits(0).err())
                .contains("account " + account + " in " + month)
                .containsOnlyOnce("is damaged");

        whole.run("migrate").exits(0);
        assertThat(home.query(later)).isNotEmpty().isEqualTo(whole.query(later));
        assertThat(home.count(openings)).isZero();
        assertThat(stateAfter(home, account).hasHadStatement()).isTrue();
        assertThat(home.run("verify", "--month", month).exits(1).out()).contains(account);
    }

    @Test
    void theSpaceOfTheOldTablesIsGivenBack() throws IOException {
        TestHome home = OldRelease.V2.unpackIn(dir).home(Db.H2);
        OldRelease.untouched(home)
                .update(
                        "insert into sorted_block select '2021-03', 'origins', 100 + x, '', '', 2, secure_rand(10000) from system_range(1, 1000)");

        home.run("migrate").exits(0);

        // Those rows alone took 10 MB.
        assertThat(Files.size(new H2File(home.dir()).path())).isLessThan(5_000_000);
        assertThat(home.count("sorted_block where kind = 'origins'")).isZero();
    }

    private static AccountState stateAfter(TestHome home, String account) {
        return home.read(store -> store.records()
                .find(YearMonth.of(2021, 5), account)
                .orElseThrow()
                .state());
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
