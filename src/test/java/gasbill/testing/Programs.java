package gasbill.testing;

import gasbill.home.Folders;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that are installed on this machine. */
public final class Programs {
    private Programs() {}

    /** Debian keeps servers off the path. */
    public static Optional<Path> find(String name) {
        List<Path> folders = new ArrayList<>(Folders.list(Path.of("/usr/lib/postgresql")).stream()
                .map(version -> version.resolve("bin"))
                .toList());
        Collections.reverse(folders);
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(Path::of)
                .forEach(folders::add);
        folders.add(Path.of("/usr/sbin"));
        return folders.stream()
                .map(folder -> folder.resolve(name))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** The command as a server's user would give it, since neither PostgreSQL nor PgBouncer runs as root. */
    public static ProcessBuilder unprivileged(Object... words) {
        List<String> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            command.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        Stream.of(words).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command).directory(new File("/"));
    }

    /** A new folder in which such a server may write. */
    public static Path serverFolder() {
        try {
            return Files.setPosixFilePermissions(
                    Files.createTempDirectory(MemoryFolders.PARENT, "server"),
                    PosixFilePermissions.fromString("rwxrwxrwx"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
