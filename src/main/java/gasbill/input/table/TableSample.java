package gasbill.input.table;

import gasbill.billing.value.Lists;
import gasbill.input.cell.CellText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The headers and first rows of a file whose kind is not known. */
public record TableSample(List<SampledColumn> columns) {
    /** @param cells those that have something in them */
    public record SampledColumn(String header, List<String> cells) {
        public boolean fits(Column column) {
            return column.type().fits(cells);
        }

        public boolean spells(Column column) {
            return CellText.letters(header).equals(CellText.letters(column.name()));
        }

        public boolean nearlySpells(Column column) {
            return Header.isNear(header, column.name());
        }
    }

    /** Empty unless the file has a row of two or more words that could be a header. */
    public static Optional<TableSample> of(TableSource source) {
        try {
            return source.grids().stream()
                    .map(TableSample::of)
                    .filter(sample -> sample.columns.size() > 1)
                    .max(Comparator.comparingInt(sample -> sample.columns.size()));
        } catch (IOException | BadFileException noTable) {
            return Optional.empty();
        }
    }

    private static TableSample of(Grid grid) {
        List<RawRow> rows = firstRows(grid);
        int header = 0;
        for (int n = 1; n < Math.min(rows.size(), Limits.ROWS_ABOVE_HEADER); n++) {
            header = namesIn(rows.get(n)) > namesIn(rows.get(header)) ? n : header;
        }
        List<SampledColumn> columns = new ArrayList<>();
        for (int at = 0; header < rows.size() && at < rows.get(header).size(); at++) {
            int place = at;
            List<String> cells = Lists.map(rows.subList(header + 1, rows.size()), row -> row.get(place));
            if (isName(rows.get(header).get(at))) {
                columns.add(new SampledColumn(rows.get(header).get(at), Lists.filter(cells, cell -> !cell.isEmpty())));
            }
        }
        return new TableSample(columns);
    }

    private static List<RawRow> firstRows(Grid grid) {
        List<RawRow> rows = new ArrayList<>();
        try (Grid.Cursor cursor = grid.open()) {
            for (RawRow row = cursor.nextFilled();
                    row != null && rows.size() < Limits.ROWS_ABOVE_HEADER + TableLayout.SAMPLE_ROWS;
                    row = cursor.nextFilled()) {
                rows.add(row);
            }
        } catch (IOException | BadFileException wrongSeparator) {
            // The rows so far are enough to judge by.
        }
        return rows;
    }

    private static long namesIn(RawRow row) {
        return row.stream().filter(TableSample::isName).count();
    }

    private static boolean isName(String cell) {
        return !cell.isEmpty() && cell.length() <= Limits.ID_CHARS && Character.isLetter(cell.charAt(0));
    }
}
