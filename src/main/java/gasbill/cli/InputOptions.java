package gasbill.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name the input folder and any added tariff files. */
@SuppressWarnings("NullAway.Init")
final class InputOptions {
    @Option(
            names = "--input",
            required = true,
            paramLabel = "DIR",
            order = 2,
            description = "The input folder, with a folder for each month.")
    Path input;

    @Option(
            names = "--tariffs",
            paramLabel = "DIR",
            order = 3,
            description = "A folder of tariff files to add to the shipped tariff book.")
    @Nullable
    Path tariffs;

    /** Stored paths are absolute, so that a rerun works from any directory. */
    static @Nullable Path absolute(@Nullable Path path) {
        return path == null ? null : path.toAbsolutePath().normalize();
    }

    Path inputDir() {
        return input.toAbsolutePath().normalize();
    }
}
