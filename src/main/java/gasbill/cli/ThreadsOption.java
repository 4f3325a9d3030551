package gasbill.cli;

import gasbill.home.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sets how many partitions are billed at once. */
final class ThreadsOption {
    private static final int MAX_THREADS = 64;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 20,
            description = "The number of threads to bill on. Default: one for each core, up to 8.")
    @Nullable
    Integer count;

    int orElse(int fallback) {
        if (count != null && (count < 1 || count > MAX_THREADS)) {
            throw new Refusal("--threads is " + count + ". Give a number from 1 to " + MAX_THREADS + ".");
        }
        return count == null ? fallback : count;
    }
}
