package gasbill.output.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path dir;

    @Test
    void aFileThatIsNotCommittedLeavesTheOldOneAndNothingElse() throws IOException {
        Path file = Files.writeString(dir.resolve("a.csv"), "old");

        try (WholeFile whole = new WholeFile(file)) {
            whole.out().write(new byte[100_000]);
        }

        assertThat(file).hasContent("old");
        assertThat(dir.toFile().list()).containsExactly("a.csv");
    }

    @Test
    void theSameContentLeavesTheFileUntouchedAndOtherContentReplacesIt() throws IOException {
        Path file = Files.setLastModifiedTime(Files.writeString(dir.resolve("a.csv"), "old"), FileTime.fromMillis(0));

        WholeFile.write(file, "old".getBytes(UTF_8));
        assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();

        WholeFile.write(file, "new".getBytes(UTF_8));
        assertThat(file).hasContent("new");
    }
}
