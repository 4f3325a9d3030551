package gasbill.cli;

import gasbill.job.home.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many accounts' partitions run at once. */
final class Threads {
    private static final int MOST = 64;

    /** More would outgrow the default heap. */
    private static final int MOST_BY_DEFAULT = 8;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 20,
            description = "Threads to bill on. Default: one for each core, up to 8.")
    @Nullable
    Integer count;

    static int byDefault() {
        return Math.min(MOST_BY_DEFAULT, Runtime.getRuntime().availableProcessors());
    }

    int orElse(int fallback) {
        if (count != null && (count < 1 || count > MOST)) {
            throw new Refusal("--threads is " + count + ". Give a number from 1 to " + MOST + ".");
        }
        return count == null ? fallback : count;
    }
}
