package gasbill.input.table;

import gasbill.input.cell.CellText;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * One row's text. A cell is cleaned only when it is asked for, since most are dates and numbers that need no cleaning.
 *
 * @param line the line on which the row starts
 */
@SuppressWarnings("ArrayRecordComponent") // The array comes straight from the parser, and rows are never compared.
record RawRow(int line, String[] values) {

    RawRow {
        long chars = 0;
        for (String value : values) {
            chars += value.length();
        }
        if (chars > Limits.ROW_CHARS || values.length > Limits.ROW_CELLS) {
            throw Limits.rowTooLong(line);
        }
    }

    int size() {
        return values.length;
    }

    /** The cell as the file has it, or empty where the row has no such cell. */
    String raw(int index) {
        return index >= 0 && index < values.length ? values[index] : "";
    }

    String get(int index) {
        return CellText.clean(raw(index));
    }

    Stream<String> stream() {
        return Arrays.stream(values).map(CellText::clean);
    }

    /** The number of cells up to the last that has something in it. */
    int filled() {
        int filled = values.length;
        while (filled > 0 && get(filled - 1).isEmpty()) {
            filled--;
        }
        return filled;
    }
}
