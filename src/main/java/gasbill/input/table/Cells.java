package gasbill.input.table;

import gasbill.input.cell.CellText;
import java.util.Arrays;
import java.util.List;

/** One row's cleaned text. */
final class Cells {
    private final int line;
    private final String[] values;

    /** Takes the array over. */
    Cells(int line, String[] values) {
        long chars = 0;
        for (int at = 0; at < values.length; at++) {
            chars += values[at].length();
            if (chars > Limits.ROW_CHARS || at == Limits.ROW_CELLS) {
                throw Limits.rowTooLong(line);
            }
            values[at] = CellText.clean(values[at]);
        }
        this.line = line;
        this.values = values;
    }

    /** The line on which the row starts. */
    int line() {
        return line;
    }

    int size() {
        return values.length;
    }

    /** Empty where the row has no such cell. */
    String get(int index) {
        return index >= 0 && index < values.length ? values[index] : "";
    }

    List<String> all() {
        return Arrays.asList(values);
    }

    /** The number of cells up to the last that has something in it. */
    int filled() {
        int filled = values.length;
        while (filled > 0 && values[filled - 1].isEmpty()) {
            filled--;
        }
        return filled;
    }

    boolean isBlank() {
        return filled() == 0;
    }
}
