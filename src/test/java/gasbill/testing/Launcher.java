package gasbill.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A copy of jobs/ beside the packaged jar, as in a distribution, so that the launcher builds nothing. */
public record Launcher(Path root) {
    public static Launcher installIn(Path root) throws IOException {
        Path jar =
                Path.of(System.getProperty("gasbill.jar", "target/gasbill.jar")).toAbsolutePath();
        FileSystemUtils.copyRecursively(Path.of("jobs"), root.resolve("jobs"));
        Files.copy(jar, root.resolve("gasbill.jar"));
        Files.createSymbolicLink(root.resolve("lib"), jar.resolveSibling("lib"));
        Files.createSymbolicLink(
                root.resolve("sample-data"), Path.of("sample-data").toAbsolutePath());
        return new Launcher(root);
    }

    /** Runs a command with these variables, the PATH and no others. */
    public Result run(Map<String, String> variables, String... words) {
        ProcessBuilder process = new ProcessBuilder(Stream.concat(Stream.of("sh", "jobs/gasbill"), Stream.of(words))
                        .toList())
                .directory(root.toFile());
        process.environment().keySet().retainAll(List.of("PATH"));
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process.environment().putAll(variables);
        return Jar.of(process).await();
    }
}
