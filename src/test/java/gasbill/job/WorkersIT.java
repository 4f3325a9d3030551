package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Release;
import gasbill.testing.Await;
import gasbill.testing.Db;
import gasbill.testing.Drill;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Distributed runs, each of which must end as a local one does. */
@Drill
class WorkersIT {
    @TempDir
    static Path shared;

    static March march;

    private final List<Jar> started = new ArrayList<>();
    private TestHome home;

    @BeforeAll
    static void runCleanly() {
        march = March.in(shared);
    }

    @BeforeEach
    void makeHome(@TempDir Path dir) {
        home = Db.POSTGRESQL.home(dir);
    }

    @AfterEach
    void endProcesses() {
        started.forEach(Jar::close);
    }

    @Test
    void aKilledWorkersPartitionIsTakenUpByOneThatJoinedLate() throws Exception {
        Jar manager = start(march.command("--distributed")).awaitText("Waiting for a worker");
        Jar second;
        try (Connection gate = gateOn("statement_file")) {
            Jar first = start("worker", "--threads", 1).awaitText("print statements:");
            second = start("worker", "--threads", 1).awaitText("print statements:");
            first.kill();
            gate.rollback();
        }

        manager.await().exits(0);

        march.assertSameIn(home);
        assertThat(second.terminate().await().exits(0).err())
                .contains("print statements:0", "print statements:1", "print statements:2");
        assertThat(home.count("int_channel_message")).isZero();
    }

    @Test
    void aWorkerThatOutlivesItsManagerDoesNoHarmToTheNextRun(@TempDir Path dir) throws Exception {
        // Whatever is billed for the dead run shows, since that run's input is wrong.
        Input wrong = march.input()
                .copyTo(dir)
                .write(
                        "2021-03/charges.csv",
                        "account_id,description,amount",
                        march.account(1) + ",Wrong,1.00",
                        march.account(580) + ",Wrong,1.00");
        Jar manager = start("run", "--month", March.MONTH, "--input", wrong.dir(), "--distributed")
                .awaitText("Waiting for a worker");
        Jar worker;
        CompletableFuture<Result> next;
        try (Connection gate = gateOn("account_bill")) {
            worker = start("worker", "--threads", 1);
            Await.until("the worker's first write", () -> home.count("pg_locks where not granted") > 0);
            manager.kill();
            next = CompletableFuture.supplyAsync(() -> home.run(march.command()));
            Await.until(
                    "the next run's wait",
                    () -> home.count("pg_stat_activity where query like 'select pg_try_advisory_xact_lock%'") > 0);
            assertThat(home.count("run")).isEqualTo(1);
            gate.rollback();
        }

        next.join().exits(0);

        Await.until("the stale requests to be dropped", () -> home.count("int_channel_message") == 0);
        march.assertSameIn(home);
        assertThat(worker.err()).containsOnlyOnce("rate accounts:");

        home.execute("alter table account_month add constraint injected check (account_id <> '" + march.account(1)
                + "') not valid");
        assertThat(start("run", "--month", March.MONTH, "--input", wrong.dir(), "--distributed")
                        .await()
                        .exits(1)
                        .err())
                .contains("On a worker", "injected");
    }

    @Test
    void anUnfitWorkerIsRefusedAndAWaitingRunCanBeStopped(@TempDir Path elsewhere) {
        Jar manager = start(march.command("--distributed")).awaitText("Waiting for a worker");

        home.execute("update run set version = '0.9'");
        assertThat(home.run("worker").exits(2).err())
                .contains("This worker is version", "Start a worker of the run's version");
        home.execute("update run set version = '" + Release.version() + "'");
        assertThat(new TestHome(elsewhere, home.url()).run("worker").exits(2).err())
                .contains("Give the worker the run's own folder");

        assertThat(home.count("int_channel_message")).isEqualTo(3);
        assertThat(manager.terminate().await().exits(1).err()).contains("Stopped on request");
    }

    /** Holds up every insert into the table until it is rolled back. */
    private Connection gateOn(String table) throws SQLException {
        Connection gate = DriverManager.getConnection(home.url());
        gate.createStatement().execute("""
                create function gate() returns trigger language plpgsql
                as 'begin perform pg_advisory_xact_lock_shared(1); return null; end';
                create trigger gate before insert on %s execute function gate()
                """.formatted(table));
        gate.setAutoCommit(false);
        gate.createStatement().execute("select pg_advisory_xact_lock(1)");
        return gate;
    }

    private Jar start(Object... words) {
        Jar jar = home.start(words);
        started.add(jar);
        return jar;
    }
}
