package gasbill.input.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Rows of text cells: a text file split at one separator, or one sheet of a workbook. */
interface Grid {

    Cursor open() throws IOException;

    /** Whether this is text with that separator. */
    boolean isSplitAt(char separator);

    /** Null for a text file. */
    @Nullable
    String sheet();

    interface Cursor extends Closeable {
        /** The next row, or null after the last. */
        @Nullable
        Cells next() throws IOException;

        /** Once the rows have run out: whether the last one was properly ended. */
        boolean endedCleanly();

        /** The next row that has something in it. */
        default @Nullable Cells nextFilled() throws IOException {
            Cells cells = next();
            while (cells != null && cells.filled() == 0) {
                cells = next();
            }
            return cells;
        }
    }
}
