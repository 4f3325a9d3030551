package gasbill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewFolderTest {
    @Test
    void aFolderThatCouldNotBeFilledIsLeftEmptyForTheNextTry(@TempDir Path dir) {
        assertThatThrownBy(() -> NewFolder.fill(dir, () -> {
                    Files.writeString(
                            Files.createDirectory(dir.resolve("2021-03")).resolve("usage.csv"), "acc");
                    throw new IOException("No space left on device");
                }))
                .hasMessage("No space left on device");

        assertThat(dir).isEmptyDirectory();
    }
}
