package gasbill.input.table;

import gasbill.billing.value.ProblemKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a file's table is, as its first rows show.
 *
 * @param above the rows before the header
 * @param sample the first few rows after it
 */
record TableLayout(Grid grid, List<Cells> above, Header header, List<Cells> sample) {
    private static final int SAMPLE_ROWS = 20;

    /** Of all the separators or sheets, the one with the best header. */
    static TableLayout find(TableSource source, Columns columns) throws IOException {
        TableLayout best = null;
        BadFile firstFault = null;
        for (Grid grid : source.grids()) {
            TableLayout layout;
            try {
                layout = of(grid, columns);
            } catch (BadFile fault) {
                // Quotes make no sense under the wrong separator.
                firstFault = firstFault == null ? fault : firstFault;
                continue;
            }
            if (layout == null) {
                continue;
            }
            if (layout.header.hasAllRequired() && grid.sheet() == null) {
                return layout;
            }
            best = best == null ? layout : best.orBetter(layout);
        }
        if (firstFault != null && (best == null || best.header.columnsFound() == 0)) {
            throw firstFault;
        }
        String names = String.join(", ", columns.names());
        if (best == null) {
            throw new BadFile(
                    ProblemKind.EMPTY_FILE,
                    0,
                    "the file is empty. Export it again, or give it at least its header: " + names + ".");
        }
        if (best.header.columnsFound() == 0) {
            throw new BadFile(
                    ProblemKind.MISSING_HEADER,
                    0,
                    "none of its first " + Limits.ROWS_ABOVE_HEADER
                            + " rows is a header. Start it with the names of its" + " columns, separated by commas: "
                            + names + ".");
        }
        return best;
    }

    private TableLayout orBetter(TableLayout other) {
        if (header.hasAllRequired() && other.header.hasAllRequired()) {
            throw new BadFile(
                    ProblemKind.TWO_TABLES,
                    0,
                    "the sheets " + grid.sheet() + " and " + other.grid.sheet()
                            + " both hold such a table. Join them, or delete one.");
        }
        return isBetter(other.header, header) ? other : this;
    }

    private static boolean isBetter(Header one, Header other) {
        return !other.hasAllRequired() && (one.hasAllRequired() || one.columnsFound() > other.columnsFound());
    }

    private static @Nullable TableLayout of(Grid grid, Columns columns) throws IOException {
        List<Cells> rows = new ArrayList<>();
        Header best = null;
        int place = 0;
        try (Grid.Cursor cursor = grid.open()) {
            while (rows.size()
                    <= (best != null && best.hasAllRequired() ? place + SAMPLE_ROWS : Limits.ROWS_ABOVE_HEADER)) {
                Cells cells = cursor.nextFilled();
                if (cells == null) {
                    break;
                }
                if (best == null || !best.hasAllRequired()) {
                    Header header = new Header(columns, cells);
                    if (best == null || isBetter(header, best)) {
                        best = header;
                        place = rows.size();
                    }
                }
                rows.add(cells);
            }
        } catch (BadFile fault) {
            // With a header found, the fault will be met again in its turn.
            if (best == null || best.columnsFound() == 0) {
                throw fault;
            }
        }
        return best == null
                ? null
                : new TableLayout(grid, rows.subList(0, place), best, rows.subList(place + 1, rows.size()));
    }

    /** A cursor just past the header. */
    Grid.Cursor openRows() throws IOException {
        Grid.Cursor cursor = grid.open();
        for (int skipped = 0; skipped <= above.size(); skipped++) {
            cursor.nextFilled();
        }
        return cursor;
    }
}
