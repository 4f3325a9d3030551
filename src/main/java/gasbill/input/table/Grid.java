package gasbill.input.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Rows of text cells: a text file split at one separator, or one sheet of a workbook. */
interface Grid {

    Cursor open() throws IOException;

    /** Whether this is a text file with that separator. */
    boolean isSplitAt(char separator);

    /** The sheet's name in quotes, or null for a text file. */
    @Nullable
    String sheet();

    interface Cursor extends Closeable {
        /** The next row, or null after the last. */
        @Nullable
        RawRow next() throws IOException;

        /** Whether the last row had its line break. Ask once the rows have run out. */
        boolean endedCleanly();

        /** The next row that has something in it. */
        default @Nullable RawRow nextFilled() throws IOException {
            RawRow cells = next();
            while (cells != null && cells.filled() == 0) {
                cells = next();
            }
            return cells;
        }
    }
}
