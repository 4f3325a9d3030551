package gasbill.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDirFactory;

/** Puts the tests' folders in memory where the machine has room, since every command waits for the disk several times. */
public final class MemoryFolders implements TempDirFactory {
    private static final Path MEMORY = Path.of("/dev/shm");
    private static final long ROOM_NEEDED = 4L << 30;

    static final Path PARENT = isFit() ? MEMORY : Path.of(System.getProperty("java.io.tmpdir"));

    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext test) throws IOException {
        return Files.createTempDirectory(PARENT, "junit-");
    }

    /** Some tests run scripts from their folders, which a mount may forbid. */
    private static boolean isFit() {
        try {
            Path probe = Files.createTempFile(MEMORY, "probe", "");
            boolean runs = probe.toFile().setExecutable(true) && Files.isExecutable(probe);
            Files.delete(probe);
            return runs && MEMORY.toFile().getUsableSpace() > ROOM_NEEDED;
        } catch (IOException noSuchFolder) {
            return false;
        }
    }
}
