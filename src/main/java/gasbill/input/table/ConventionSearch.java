package gasbill.input.table;

import gasbill.input.cell.BadCellException;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/** Searches a file for a cell that shows its date order or decimal mark, once an ambiguous cell has been met. */
record ConventionSearch(TableLayout layout, Columns columns) {

    interface CellVisitor {
        void visit(Column.Type type, String text, int line);
    }

    void until(BooleanSupplier settled, CellVisitor visitor) {
        try (Grid.Cursor cursor = layout.openRows()) {
            for (RawRow row = cursor.nextFilled(); row != null && !settled.getAsBoolean(); row = cursor.nextFilled()) {
                for (Column column : columns.all()) {
                    show(visitor, column, row);
                }
            }
        } catch (IOException e) {
            throw BadFileException.unreadable(e);
        }
    }

    private void show(CellVisitor visitor, Column column, RawRow row) {
        String text = row.get(layout.header().placeOf(column.name()));
        try {
            if (!text.isEmpty()) {
                visitor.visit(column.type(), text, row.line());
            }
        } catch (BadCellException ignored) {
            // The bad cell is reported when its row is read.
        }
    }
}
