package gasbill.billing.value;

import java.time.YearMonth;

/**
 * The input row that something came from.
 *
 * @param file relative to the input folder, with forward slashes, such as {@code 2021-03/usage.csv}
 * @param line counted from 1, or 0 where the row or file is missing
 */
public record Origin(String file, int line) {

    public static Origin of(String file) {
        return new Origin(file, 0);
    }

    public static Origin of(YearMonth month, String file) {
        return of(month + "/" + file);
    }

    /** A message without its line numbers, which change when a file's rows are merely moved. */
    public static String withoutLines(String message) {
        return message.replaceAll(", line \\d+", "");
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ", line " + line;
    }
}
