package gasbill.input.table;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * The month of the folder that a file lies in.
 *
 * @param dateColumn the column whose dates are expected in or near that month
 * @param startColumn where that date ends a billing period, the column that starts it
 */
public record FolderMonth(
        YearMonth month, String dateColumn, @Nullable String startColumn) {}
