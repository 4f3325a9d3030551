package gasbill.cli;

import gasbill.home.Release;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import picocli.CommandLine;

/** Reads months, dates and percents from the command line. */
final class Converters {
    static final String CURRENT = "current";

    private static final int MAX_DECIMALS = 6;

    private Converters() {}

    /** The clock decides nothing in a bill, unless through the words {@code current}, {@code previous} and {@code today}. */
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
            return Release.today();
        }
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is not a date. Write it as 2021-04-01, or say today.");
        }
    }

    /** Reads a percent written as {@code 4.5} or {@code 4.5%}. */
    static final class Percent implements CommandLine.ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            if (!text.matches("(100|\\d\\d?(\\.\\d{1," + MAX_DECIMALS + "})?)%?")) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not a percent from 0 to 100. Write it as 4.5.");
            }
            return new BigDecimal(text.replace("%", ""));
        }
    }
}
