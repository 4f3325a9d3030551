package gasbill.cli;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import picocli.CommandLine;

/** Reads months and dates from the command line. */
final class Converters {
    private Converters() {}

    /** The word {@code previous} is the only place where the clock decides anything. */
    static YearMonth month(String text) {
        if (text.equalsIgnoreCase("previous")) {
            return YearMonth.now(ZoneId.systemDefault()).minusMonths(1);
        }
        if (!text.matches("\\d{4}-(0[1-9]|1[0-2])")) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is not a month. Write it as 2021-03, or say previous.");
        }
        return YearMonth.parse(text);
    }

    static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a date. Write it as 2021-04-01.");
        }
    }
}
