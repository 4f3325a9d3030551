package gasbill.site;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.RunLock;
import gasbill.store.Store;
import gasbill.store.schema.H2File;
import gasbill.testing.Await;
import gasbill.testing.Db;
import gasbill.testing.Drill;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.BooleanSupplier;
import org.h2.jdbc.JdbcConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The site and a run, each a process of its own, on the one embedded database. */
@Drill
class OpenDuringRunIT {

    @Test
    void theSiteYieldsTheDatabaseAndKeepsAnswering(@TempDir Path dir) throws Exception {
        TestHome home = Db.H2.home(dir.resolve("home"));
        Input input = Input.sample(dir.resolve("in"));
        Object[] april = {"run", "--month", "2021-04", "--input", input.dir(), "--no-statements"};
        home.bill("2021-03", input, "--no-statements").exits(0);
        try (Jar site = home.start("review", "--port", 0).awaitText("Ctrl-C")) {
            Visitor visitor = new Visitor(
                    URI.create(site.out().replaceAll("(?s).* at ", "").strip()));
            assertThat(visitor.read("/2021-03/accounts?q=maya")).contains("1000001");

            aWriterGetsTheFileToItself(home, visitor);

            Path stall = stallTheExport(home.out("2021-04").dir());
            try (Jar run = home.start(april)) {
                browseUntil(visitor, () -> run.err().contains("check 2021-04") || !run.isAlive());
                visitor.read("/2021-03/queue");
                assertThat(run.kill().exitCode())
                        .as("the run was killed before its end")
                        .isNotZero();
            }
            Files.delete(stall);
            visitor.read("/2021-03/journal");
            try (Jar run = home.start(april)) {
                browseUntil(visitor, () -> !run.isAlive());
                run.await().exits(0);
            }

            assertThat(Visitor.location(visitor.get("/"))).isEqualTo("/2021-04");
            assertThat(visitor.read("/2021-04/accounts?q=maya")).contains("1000001");
            Result stopped = site.terminate().await();
            assertThat((stopped.out() + stopped.err()).lines()).hasSize(2);
        }
    }

    /** A pipe that nobody reads, where the run writes a file, keeps it from ending before it is killed. */
    private static Path stallTheExport(Path out) throws IOException, InterruptedException {
        Path pipe = Files.createDirectories(out).resolve(".invoices.csv.partial");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        return pipe;
    }

    @SuppressWarnings("try")
    private static void aWriterGetsTheFileToItself(TestHome home, Visitor visitor) throws SQLException {
        try (RunLock lock = RunLock.take(home.home())) {
            Await.until("the site to let go", () -> !new H2File(home.dir()).isOpen());
            try (Store store = home.home().openToWrite(2);
                    var connection = store.database().dataSource().getConnection()) {
                assertThat(connection.unwrap(JdbcConnection.class).getSession().isRemote())
                        .isFalse();
                assertThat(visitor.read("/2021-03/account?id=1000001")).contains("Maya Thornbury");
            }
            Await.until("the site to keep no connection", () -> !new H2File(home.dir()).isOpen());
        }
        visitor.read("/2021-03");
    }

    private static void browseUntil(Visitor visitor, BooleanSupplier done) {
        Await.until("the run", () -> {
            assertThat(visitor.read("/2021-03/account?id=1000001")).contains("Maya Thornbury");
            return done.getAsBoolean();
        });
    }
}
