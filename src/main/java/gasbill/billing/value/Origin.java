package gasbill.billing.value;

import java.time.YearMonth;
import java.util.Optional;

/**
 * The input row that something came from.
 *
 * @param file relative to the input folder, with forward slashes, such as {@code 2021-03/usage.csv}
 * @param line counted from 1, or 0 where the row or file is missing, and in a row that was stored
 */
public record Origin(String file, int line) {
    static final String BEFORE_LINE = ", line ";

    public static Origin of(String file) {
        return new Origin(file, 0);
    }

    public static Origin of(YearMonth month, String file) {
        return of(month + "/" + file);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + BEFORE_LINE + line;
    }

    /** The month whose folder holds the file, if one does. */
    public Optional<YearMonth> folder() {
        int slash = file.indexOf('/');
        return slash == "YYYY-MM".length()
                ? Optional.of(YearMonth.of(Integer.parseInt(file, 0, 4, 10), Integer.parseInt(file, 5, slash, 10)))
                : Optional.empty();
    }
}
