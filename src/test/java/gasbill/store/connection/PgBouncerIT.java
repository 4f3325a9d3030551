package gasbill.store.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gasbill.home.Folders;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.Postgres;
import gasbill.testing.Programs;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the manual says of PgBouncer holds for a real one with its default settings. */
class PgBouncerIT {
    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({"session, 0, 36 billed", "transaction, 2, pool_mode=session"})
    void onlySessionModeCanKeepTheRunLock(String mode, int exitCode, String said) {
        Optional<Path> program = Programs.find("pgbouncer");
        assumeTrue(program.isPresent(), "PgBouncer is not installed");
        String direct = Postgres.shared().freshDatabase();
        Postgres.sql(direct).execute("create schema two");
        int port = Programs.freePort();
        Path folder = Programs.serverFolder();
        new Input(folder).write("pgbouncer.ini", """
                [databases]
                * = host=127.0.0.1 port=%s user=postgres
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %s
                unix_socket_dir =
                auth_type = any
                pool_mode = %s
                """.formatted(Postgres.shared().port(), port, mode));
        TestHome home = new TestHome(dir, direct.replaceFirst(":\\d+/", ":" + port + "/") + "&currentSchema=two");

        try (Jar pooler = Jar.of(Programs.unprivileged(program.get(), folder.resolve("pgbouncer.ini")))) {
            pooler.awaitText("process up");
            Result run = home.start("run", "--month", "2021-03", "--input", "sample-data")
                    .await()
                    .exits(exitCode);

            assertThat(run.out() + run.err()).contains(said);
        } finally {
            Folders.delete(folder);
        }
    }
}
