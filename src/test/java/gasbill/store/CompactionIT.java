package gasbill.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gasbill.home.Folders;
import gasbill.store.schema.H2File;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompactionIT {
    private static final String MONTH = "2021-03";

    @Test
    void aRunShrinksAFileThatIsMostlyDeadAndLosesNothing(@TempDir Path dir) throws IOException {
        TestHome home = Db.H2.home(dir);
        home.bill(MONTH, new Input(Path.of("sample-data")), "--no-statements").exits(0);
        Path file = Files.setPosixFilePermissions(new H2File(dir).path(), PosixFilePermissions.fromString("rw-------"));
        // The random bytes repeat too far apart to be compressed.
        home.execute(
                "set @bytes = secure_rand(10000); create table ballast as select x, cast(@bytes as varbinary) as content from system_range(1, 8000)");
        home.run("rerun", "--month", MONTH).exits(0);
        assertThat(home.run("rerun", "--month", MONTH).exits(0).err()).doesNotContain("compact");
        home.execute("delete from ballast where mod(x, 10) > 0");

        assertThat(home.run("rerun", "--month", MONTH).exits(0).err())
                .contains("compact the database")
                .doesNotContain("could not");

        // 800 rows of 10 KB are left, of the 8,000 that the file held.
        assertThat(Files.size(file)).isBetween(8_000_000L, 16_000_000L);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(home.count("ballast")).isEqualTo(800);
        home.run("verify").exits(0);
    }

    /** A page that cannot be read stops the copy half-way, as a full disk does. */
    @Test
    void aCompactionThatFailsSaysSoAndLeavesNoFile(@TempDir Path dir) throws IOException {
        TestHome home = Db.H2.home(dir);
        home.execute("create table ballast as select x, secure_rand(10000) as content from system_range(1, 200)");
        home.execute("create table kept as select 1 as x");
        // Random bytes do not compress, so the file has them as they are.
        byte[] row = (byte[])
                home.query("select content from ballast where x = 100").get(0).get("content");
        H2File database = new H2File(dir);
        byte[] bytes = Files.readAllBytes(database.path());
        int page = new String(bytes, ISO_8859_1).lastIndexOf(new String(row, 0, 16, ISO_8859_1));
        Arrays.fill(bytes, page - 50_000, page, (byte) 0);
        Files.write(database.path(), bytes);

        assertThatThrownBy(database::compact).hasMessageContaining("File corrupted");

        assertThat(Folders.list(dir)).containsExactly(database.path());
        assertThat(home.count("kept")).isOne();
    }
}
