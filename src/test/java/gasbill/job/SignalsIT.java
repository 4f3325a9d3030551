package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Release;
import gasbill.testing.Await;
import gasbill.testing.Db;
import gasbill.testing.Drill;
import gasbill.testing.Jar;
import gasbill.testing.Postgres;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** What other processes can do to a run: signal it, launch beside it, or take its database away. */
@Drill
class SignalsIT {
    @TempDir
    static Path shared;

    static March march;

    @TempDir
    Path dir;

    @BeforeAll
    static void runCleanly() {
        march = March.in(shared);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void sigtermStopsAtAChunksEndAndStatusTellsAStopFromAKill(Db db) {
        TestHome home = db.home(dir);

        Result stopped = Moment.RATE
                .reach(home, march.command("--threads", 1))
                .terminate()
                .await()
                .exits(1);
        assertThat(stopped.err()).contains("Stopped on request", "Run the same command again.");
        JsonNode status = March.status(home);
        assertThat(status.at("/run/outcome").asString()).isEqualTo("stopped");
        assertThat(status.get("steps"))
                .allMatch(step -> step.get("chunks_failed").asInt() == 0);
        assertThat(home.count("account_month"))
                .isEqualTo(March.step(status, "rate accounts").get("written").asLong());

        Jar printing = Moment.STATEMENTS.reach(home, march.command("--threads", 1));
        Await.until(
                "a statement", () -> Files.exists(home.out(March.MONTH).dir().resolve("statements")));
        printing.terminate().await().exits(1);
        assertThat(home.out(March.MONTH).digests().keySet().stream().filter(file -> file.startsWith("statements/")))
                .isNotEmpty()
                .hasSize((int) home.count("statement_file"));

        Moment.STATEMENTS.reach(home, march.command()).kill();
        Path runJson = home.out(March.MONTH).dir().resolve("run.json");
        assertThat(runJson).content().contains("\"outcome\": \"running\"");
        assertThat(home.run("status").exits(0).out())
                .containsPattern("2021-03 +unfinished")
                .containsPattern("rate accounts +completed")
                .contains(": killed", "Next: gasbill rerun --month 2021-03")
                .contains("Billed so far: " + home.count("account_month where status = 'billed'") + " accounts")
                .doesNotContain("A run is active");
        assertThat(runJson).content().contains("\"outcome\": \"killed\"").doesNotContain("running", "\"billed\": 0");
        assertThat(dir.resolve("gasbill.prom")).content().contains("gasbill_run_outcome{outcome=\"killed\"} 1");
        assertThat(home.bill("2021-04", march.input()).exits(2).err()).contains("2021-03 is unfinished");

        home.run("rerun", "--month", March.MONTH, "--threads", 3).exits(0);
        march.assertSameIn(home);
    }

    @Test
    void aRunKilledBeforeItOpenedTheMonthNoLongerShowsAsDoneInTheMetrics() {
        TestHome home = Db.H2.home(dir);
        home.run(march.command("--no-statements")).exits(0);
        Moment.CHECK.reach(home, march.command()).kill();

        home.run("explain", "--month", March.MONTH, "--account", march.account(0));

        assertThat(dir.resolve("gasbill.prom"))
                .content()
                .contains("gasbill_run_outcome{outcome=\"killed\"} 1", "gasbill_run_outcome{outcome=\"done\"} 0");
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aSecondLaunchIsTurnedAwayAndStatusWorksDuringARun(Db db) {
        TestHome home = db.home(dir.resolve("home"));
        // On PostgreSQL the lock must hold against a machine with another folder.
        TestHome rival = db == Db.H2 ? home : new TestHome(dir.resolve("other"), home.url());
        List<Result> seen = new ArrayList<>();

        Watcher.whileRating(home, march.input(), () -> {
            List<Jar> others = List.of(rival.start(march.command()), home.start("status"));
            others.forEach(other -> seen.add(other.await()));
            assertThat(rival.dir().resolve("gasbill.prom")).doesNotExist();
        });

        String holder = Release.user() + " (process " + ProcessHandle.current().pid() + ") since 20";
        assertThat(seen.get(0).exits(2).err()).contains("Another run is active", holder);
        assertThat(seen.get(1).exits(0).out())
                .contains("A run is active", holder, ": running")
                .containsPattern("rate accounts +started");
        march.assertSameIn(home);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void ofTwoLaunchesAtOnceOneBillsAndOneIsRefused(Db db) {
        TestHome home = db.home(dir);

        List<Jar> launches = List.of(home.start(march.command()), home.start(march.command()));

        assertThat(launches).extracting(launch -> launch.await().exitCode()).containsExactlyInAnyOrder(0, 2);
        march.assertSameIn(home);
    }

    @Test
    void aRunWaitsOutARestartOfPostgres() {
        try (Postgres server = new Postgres()) {
            TestHome home = new TestHome(dir.resolve("home"), server.freshDatabase());
            try (Jar run = Moment.STATEMENTS.reach(home, march.command("--threads", 2))) {
                server.stop();
                run.awaitText("Trying again");
                server.start();

                assertThat(run.await().exits(0).out()).contains("Wrote 0 bills");
            }
            march.assertSameIn(home);
        }
    }

    @ParameterizedTest
    @CsvSource({"H2, Pacific/Kiritimati, tr, TR", "POSTGRESQL, Pacific/Honolulu, de, DE"})
    void theOutputIsTheSameInAnyZoneAndLocale(Db db, String zone, String language, String country) {
        TestHome home = db.home(dir);
        List<String> abroad = List.of(
                "-Duser.timezone=" + zone,
                "-Duser.language=" + language,
                "-Duser.country=" + country,
                "-Dfile.encoding=ISO-8859-1");

        Jar.startWith(abroad, home.words(march.command())).await().exits(0);

        march.assertSameIn(home);
    }
}
