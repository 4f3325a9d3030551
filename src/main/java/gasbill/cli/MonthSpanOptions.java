package gasbill.cli;

import gasbill.home.Refusal;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a study of one billed month or several. */
@SuppressWarnings("NullAway.Init")
final class MonthSpanOptions {
    @Option(
            names = "--month",
            required = true,
            paramLabel = "YYYY-MM",
            order = 1,
            description = "The month or the first of several, or the word current or previous.")
    YearMonth first;

    @Option(names = "--through", paramLabel = "YYYY-MM", order = 1, description = "The last of several months.")
    @Nullable
    YearMonth through;

    YearMonth last() {
        return Objects.requireNonNullElse(through, first);
    }

    List<YearMonth> months() {
        if (last().isBefore(first)) {
            throw new Refusal(
                    "--through " + through + " is before --month " + first + ". Give the earlier month first.");
        }
        return Stream.iterate(first, month -> !month.isAfter(last()), month -> month.plusMonths(1))
                .toList();
    }

    String inWords() {
        return last().equals(first) ? first.toString() : first + " to " + through;
    }
}
