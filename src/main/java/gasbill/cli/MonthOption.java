package gasbill.cli;

import java.time.YearMonth;
import picocli.CommandLine.Option;

/** The option of a command that works on one month. */
@SuppressWarnings("NullAway.Init")
final class MonthOption {
    @Option(
            names = "--month",
            required = true,
            paramLabel = "YYYY-MM",
            order = 1,
            description = "The month, or the word current or previous.")
    YearMonth month;
}
