package gasbill.cli;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import picocli.CommandLine;

/** Reads months and dates from the command line. */
final class Converters {
    static final String CURRENT = "current";

    private Converters() {}

    /** The words {@code current}, {@code previous} and {@code today} are the only places where the clock decides anything. */
    static YearMonth month(String text) {
        if (text.equalsIgnoreCase(CURRENT) || text.equalsIgnoreCase("previous")) {
            return YearMonth.now(ZoneId.systemDefault()).minusMonths(text.equalsIgnoreCase(CURRENT) ? 0 : 1);
        }
        if (!text.matches("\\d{4}-(0[1-9]|1[0-2])")) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is not a month. Write it as 2021-03, or say current or previous.");
        }
        return YearMonth.parse(text);
    }

    static LocalDate date(String text) {
        if (text.equalsIgnoreCase("today")) {
            return LocalDate.now(ZoneId.systemDefault());
        }
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is not a date. Write it as 2021-04-01, or say today.");
        }
    }
}
