package gasbill.home;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.springframework.util.FileSystemUtils;

/** Work folders, with failures unchecked: any of them fails the run. */
public final class Folders {
    private Folders() {}

    /** Removes the folder and all in it, if it exists. Links are not followed. */
    public static void delete(Path dir) {
        Uncheck.run(() -> FileSystemUtils.deleteRecursively(dir));
    }

    /** Empty if the folder does not exist. */
    public static List<Path> list(Path dir) {
        if (!Files.isDirectory(dir)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(dir)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path create(Path dir) {
        return Uncheck.get(() -> Files.createDirectories(dir));
    }

    /** A new folder that only this user can read. */
    public static Path temporary() {
        return Uncheck.get(() -> Files.createTempDirectory("gasbill"));
    }

    public static Path move(Path from, Path to) {
        create(requireNonNull(to.toAbsolutePath().getParent()));
        return Uncheck.get(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    /** The bytes in the folder's own files. */
    public static long size(Path dir) {
        return list(dir).stream().mapToLong(file -> file.toFile().length()).sum();
    }
}
