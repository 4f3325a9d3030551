package gasbill.cli;

import picocli.CommandLine.Option;

/** The option of a command that bills, for input that is meant to have lost rows. */
final class RemovalsOption {
    @Option(
            names = "--allow-removals",
            order = 25,
            description =
                    "Goes on even if many payments, adjustments or accounts have left the input since the last run.")
    boolean allowed;
}
