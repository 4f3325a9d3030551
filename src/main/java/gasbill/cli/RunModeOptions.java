package gasbill.cli;

import picocli.CommandLine.Option;

/** The options of {@code run} and {@code rerun} that hold for one run only, and are never stored. */
final class RunModeOptions {
    @Option(names = "--dry-run", order = 24, description = "Prints the summary and exceptions, and stores nothing.")
    boolean dryRun;

    @Option(
            names = "--allow-removals",
            order = 25,
            description =
                    "Goes on even if many payments, adjustments or accounts have left the input since the last run.")
    boolean allowRemovals;
}
