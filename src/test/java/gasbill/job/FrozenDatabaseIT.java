package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gasbill.store.Database;
import gasbill.store.connection.DatabaseUrl;
import gasbill.testing.Db;
import gasbill.testing.Drill;
import gasbill.testing.FreezingProxy;
import gasbill.testing.Jar;
import gasbill.testing.Postgres;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/** A server that keeps its connections open and answers nothing. Without the timeouts, these tests would never end. */
@Drill
class FrozenDatabaseIT {
    @TempDir
    static Path shared;

    static March march;

    @TempDir
    Path dir;

    private FreezingProxy proxy;
    private TestHome direct;
    private TestHome proxied;

    @BeforeAll
    static void runCleanly() {
        march = March.in(shared);
    }

    @BeforeEach
    void startProxy() throws IOException {
        proxy = new FreezingProxy(Postgres.shared().port());
        direct = Db.POSTGRESQL.home(dir);
        proxied = new TestHome(dir, proxy.inFrontOf(direct.url()));
    }

    @AfterEach
    void stopProxy() throws IOException {
        proxy.close();
    }

    @Test
    void silenceFailsTheRunWithoutRetriesAndTheNextRunFinishes() throws IOException {
        try (Jar run = Moment.RATE.reach(proxied, march.command("--db-timeout", 5))) {
            proxy.freeze();

            assertThat(run.await().exits(1).err())
                    .contains("did not answer in time", "--db-timeout")
                    .doesNotContain("Trying again");
        }
        assertThat(direct.out(March.MONTH).dir().resolve("run.json")).content().contains("\"outcome\": \"failed\"");

        proxy.close();
        direct.run(march.command()).exits(0);
        march.assertSameIn(direct);
    }

    @Test
    void sigtermEndsARunThatWaitsOnIt() {
        try (Jar run = Moment.RATE.reach(proxied, march.command("--db-timeout", 86_400))) {
            proxy.freeze();

            assertThat(run.terminate().await().exits(1).err()).contains("did not end within 20 s");
        }
    }

    @Test
    void aServerThatIsSilentFromTheStartFailsAnyCommand() {
        proxy.freeze();

        assertThat(proxied.run("status", "--db-timeout", 1).exits(1).err()).contains("did not answer in time");
    }

    @Test
    void aWriteThatFillsEveryBufferTimesOutToo() {
        try (Database database =
                Database.postgres(new DatabaseUrl(proxied.url(), Map.of(), Duration.ofSeconds(3)), 1)) {
            ConnectionCallback<Boolean> send = connection -> {
                PreparedStatement query = connection.prepareStatement("select length(?)");
                query.setBytes(1, new byte[32 << 20]);
                proxy.freeze();
                return query.execute();
            };

            assertThatThrownBy(() -> new JdbcTemplate(database.dataSource()).execute(send))
                    .hasRootCauseMessage("Write timed out");
        }
    }
}
