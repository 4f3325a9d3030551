package gasbill.input.table;

import gasbill.billing.value.ProblemKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a file's table is, as its first rows show.
 *
 * @param above the rows before the header
 * @param sample the first few rows after it
 */
record TableLayout(Grid grid, List<RawRow> above, Header header, List<RawRow> sample) {
    static final int SAMPLE_ROWS = 20;

    /** Tries each separator or sheet, and takes the one whose header has the most of the wanted columns. */
    static TableLayout find(TableSource source, Columns columns) throws IOException {
        TableLayout best = null;
        BadFileException firstFault = null;
        for (Grid grid : source.grids()) {
            TableLayout layout;
            try {
                layout = of(grid, columns);
            } catch (BadFileException fault) {
                // Valid quotes look broken under the wrong separator, so the other separators are still tried.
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
        String names = columns.names().stream()
                .map(columns::headerOf)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", "));
        if (best == null) {
            throw new BadFileException(
                    ProblemKind.EMPTY_FILE,
                    "the file is empty. Export it again, or give it at least its header: " + names + ".");
        }
        if (best.header.columnsFound() == 0 && columns.mapping().headers().isEmpty()) {
            throw new BadFileException(
                    ProblemKind.MISSING_HEADER,
                    "none of its first " + Limits.ROWS_ABOVE_HEADER
                            + " rows is a header. Start it with the names of its columns, separated by commas: "
                            + names + ".");
        }
        return best;
    }

    private TableLayout orBetter(TableLayout other) {
        if (header.hasAllRequired() && other.header.hasAllRequired()) {
            throw new BadFileException(
                    ProblemKind.TWO_TABLES,
                    "the sheets " + grid.sheet() + " and " + other.grid.sheet()
                            + " both hold such a table. Join them, or delete one.");
        }
        return isBetter(other.header, header) ? other : this;
    }

    private static boolean isBetter(Header one, Header other) {
        return !other.hasAllRequired() && (one.hasAllRequired() || one.columnsFound() > other.columnsFound());
    }

    private static @Nullable TableLayout of(Grid grid, Columns columns) throws IOException {
        List<RawRow> rows = new ArrayList<>();
        Header best = null;
        int place = 0;
        try (Grid.Cursor cursor = grid.open()) {
            while (rows.size()
                    <= (best != null && best.hasAllRequired() ? place + SAMPLE_ROWS : Limits.ROWS_ABOVE_HEADER)) {
                RawRow cells = cursor.nextFilled();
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
        } catch (BadFileException fault) {
            // If a header was found, the fault is reported when the rows are read.
            if (best == null || best.columnsFound() == 0) {
                throw fault;
            }
        }
        return best == null
                ? null
                : new TableLayout(grid, rows.subList(0, place), best, rows.subList(place + 1, rows.size()));
    }

    /** Opens a cursor at the row after the header. */
    Grid.Cursor openRows() throws IOException {
        Grid.Cursor cursor = grid.open();
        for (int skipped = 0; skipped <= above.size(); skipped++) {
            cursor.nextFilled();
        }
        return cursor;
    }
}
