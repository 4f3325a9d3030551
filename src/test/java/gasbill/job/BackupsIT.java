package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Folders;
import gasbill.home.RunLock;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupsIT {
    @TempDir
    Path dir;

    @Test
    @SuppressWarnings("try")
    void aRestoredHomeGoesOnFromTheBackupAndNothingIsDeleted() throws IOException {
        Input input = Input.sample(dir.resolve("input"));
        TestHome home = Db.H2.home(dir.resolve("home"));
        Path backup = dir.resolve("saved/april.zip");
        assertThat(home.run("backup", backup).exits(2).err()).contains("no database");
        home.bill("2021-03", input, "--through", "2021-04").exits(0);
        Map<String, String> files = new Output(home.dir().resolve("out")).digests();

        try (RunLock lock = RunLock.take(home.home())) {
            assertThat(home.run("backup", backup).exits(2).err()).contains("Another run is active");
        }
        assertThat(home.run("backup", backup).exits(0).out()).contains("Saved 2 months");
        assertThat(home.run("backup", backup).exits(2).err()).contains("overwrites nothing");
        home.bill("2021-05", input).exits(0);

        assertThat(home.run("restore", backup).exits(2).err()).contains("--replace");
        byte[] whole = Files.readAllBytes(backup);
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 1;
        for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length / 2), new byte[0])) {
            Path file = Files.write(dir.resolve("damaged.zip"), damaged);
            assertThat(home.run("restore", file, "--replace").exits(2).err()).contains("not a usable backup");
        }
        assertThat(home.count("billing_month")).isEqualTo(3);

        assertThat(home.run("restore", backup, "--replace").exits(0).out()).contains("rerun --month 2021-04");

        assertThat(Folders.list(home.dir().resolve("out")))
                .containsExactly(home.out("2021-03").dir());
        Path aside = Folders.list(home.dir()).get(0);
        assertThat(Db.H2.home(aside).count("billing_month")).isEqualTo(3);
        assertThat(aside.resolve("out/2021-05/invoices.csv")).isNotEmptyFile();
        assertThat(home.run("rerun", "--month", "2021-04").exits(0).out()).contains("Wrote 0 bills");
        files.keySet().removeIf(file -> file.endsWith("run.json"));
        assertThat(new Output(home.dir().resolve("out")).digests()).containsAllEntriesOf(files);
        home.run("verify").exits(0);

        assertThat(Db.H2
                        .home(dir.resolve("new"))
                        .run("restore", backup)
                        .exits(0)
                        .err())
                .contains("2021-03 is missing");
    }

    @Test
    void postgresIsSentToItsOwnTools() {
        TestHome home = Db.POSTGRESQL.home(dir);

        assertThat(home.run("backup", dir.resolve("a.zip")).exits(2).err()).contains("pg_dump");
    }
}
