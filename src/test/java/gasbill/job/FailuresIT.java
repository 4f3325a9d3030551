package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gasbill.output.statement.StatementPaths;
import gasbill.testing.Cli;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** A run that fails says why, keeps what it committed, and does exactly the rest the next time. */
class FailuresIT {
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
    void aChunkThatFailsHalfWayIsRolledBackAndTheRestartBillsTheRest(Db db) {
        TestHome home = db.home(dir);
        home.execute(
                "alter table account_month add constraint injected check (account_id <> '" + march.account(375) + "')");

        Result failed = home.run(march.command("--threads", 1)).exits(1);

        assertThat(failed.err())
                .containsIgnoringCase("injected")
                .contains("Run the same command again")
                .doesNotContain("\tat ");
        assertThat(home.count("account_month")).isEqualTo(250);
        assertThat(home.count("account_bill")).isEqualTo(home.count("account_month where bill_id <> 0"));
        JsonNode rating = March.step(March.status(home), "rate accounts");
        assertThat(rating.get("status").asString()).isEqualTo("failed");
        assertThat(rating.get("chunks_done").asInt()).isEqualTo(1);
        assertThat(rating.get("chunks_failed").asInt()).isEqualTo(1);
        assertThat(rating.get("written").asInt()).isEqualTo(250);
        assertThat(rating.get("cause").asString()).containsIgnoringCase("injected");
        assertThat(home.run("status").out()).containsPattern("(?i)Cause: .*injected");
        assertThat(home.out(March.MONTH).dir().resolve("run.json")).content().contains("\"outcome\": \"failed\"");
        assertThat(dir.resolve("gasbill.prom"))
                .content()
                .contains(
                        "gasbill_run_outcome{outcome=\"failed\"} 1",
                        "gasbill_step_chunks_failed{month=\"2021-03\",step=\"rate accounts\"} 1");

        home.execute("alter table account_month drop constraint injected");
        home.run(march.command("--threads", 3)).exits(0);

        assertThat(March.step(March.status(home), "rate accounts")
                        .get("written")
                        .asLong())
                .isEqualTo(home.count("account_month") - 250);
        march.assertSameIn(home);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aRenderThatCrashesNamesItsAccountAndLeavesNoFileForIt(Db db) throws IOException {
        TestHome home = db.home(dir.resolve("home"));
        String account = march.account(300);
        Input reports = new Input(Path.of("reports"))
                .copyTo(dir.resolve("reports"))
                .replace(
                        "statement.jrxml",
                        "<expression>$P{name} +",
                        "<expression>$P{name}.substring($P{account}.equals(\"" + account + "\") ? 999 : 0) +");

        Result failed = home.run(march.command("--reports", reports.dir(), "--threads", 1))
                .exits(1);

        assertThat(failed.err()).contains("The statement of account " + account + " could not be rendered");
        assertThat(home.out(March.MONTH).digests())
                .containsKey(StatementPaths.of(march.account(0)))
                .doesNotContainKey(StatementPaths.of(account));
        assertThat(home.run(march.command()).exits(0).out()).contains("Wrote 0 bills");
        march.assertSameIn(home);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void anErrorInAPartitionFailsTheRunInsteadOfHangingIt(Db db) {
        TestHome home = db.home(dir);

        assertThatThrownBy(() -> Watcher.whileRating(home, march.input(), () -> {
                    throw new OutOfMemoryError("Java heap space");
                }))
                .hasMessageContaining("Java ran out of memory");

        assertThat(March.status(home).at("/run/failure").asString()).contains("-Xmx");
        assertThat(home.count("account_month")).isZero();
        home.run(march.command()).exits(0);
        march.assertSameIn(home);
    }

    @Test
    void noPasswordIsPrintedOrStoredEvenWhenARunFails() throws IOException {
        String secret = "s3cr3t-Pa55";
        TestHome plain = Db.POSTGRESQL.home(dir);
        TestHome home = new TestHome(dir, plain.url() + "&password=" + secret);
        TestHome inUserInfo = new TestHome(dir, plain.url().replace("//", "//postgres:" + secret + "@"));
        TestHome missing = new TestHome(dir, home.url().replace("/test_", "/missing_"));
        home.execute("alter table statement_file add constraint injected check (file_size < 0)");

        List<Object> seen = new ArrayList<>(List.of(
                home.run(march.command()).exits(1),
                inUserInfo.run(march.command("--no-statements")).exits(0),
                inUserInfo.run("status").exits(0),
                missing.run(march.command()).exits(1),
                Cli.run("status", "--database=" + home.url(), inUserInfo.url()).exits(2)));
        for (String table :
                List.of("run", "batch_job_execution", "batch_job_execution_params", "batch_step_execution")) {
            seen.add(home.query("select * from " + table));
        }
        for (String file : List.of("gasbill.log", "gasbill.prom", "run.holder", "out/2021-03/run.json")) {
            seen.add(Files.readString(dir.resolve(file)));
        }

        assertThat(seen.toString()).contains("jdbc:postgresql://localhost").doesNotContain(secret);
    }

    @Test
    void aMissingInputFolderShowsInTheMetricsOfAHomeThatExists() {
        Input missing = new Input(dir.resolve("missing"));

        Db.H2.home(dir).bill("2021-03", missing).exits(2);
        Db.H2.home(dir.resolve("new")).bill("2021-03", missing).exits(2);

        assertThat(dir.resolve("gasbill.prom")).content().contains("gasbill_run_outcome{outcome=\"refused\"} 1");
        assertThat(dir.resolve("new")).doesNotExist();
    }
}
