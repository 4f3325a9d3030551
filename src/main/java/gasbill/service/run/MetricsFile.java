package gasbill.service.run;

import static java.util.Objects.requireNonNull;

import gasbill.home.DiskSync;
import gasbill.output.file.WholeFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Writes the metrics in the home, or where a link there points, since the collector's user cannot enter the home. */
final class MetricsFile {
    private MetricsFile() {}

    static void write(Path inHome, byte[] metrics) {
        if (!Files.isSymbolicLink(inHome)) {
            WholeFile.write(inHome, metrics);
            DiskSync.names(requireNonNull(inHome.toAbsolutePath().getParent()));
            return;
        }
        try {
            // The link's target does not exist before the first run, so it has no real path to ask for.
            Path target = inHome.resolveSibling(Files.readSymbolicLink(inHome));
            WholeFile.write(target, metrics);
            if (target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r--r--"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
