package gasbill.input.table;

import gasbill.billing.value.Lists;
import gasbill.input.cell.BadCellException;
import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Searches a file for a cell that shows its date order or decimal mark, once an ambiguous cell has been met. */
record ConventionSearch(TableLayout layout, Columns columns) {

    interface CellVisitor {
        void visit(Column.Type type, String text, int line);
    }

    void until(BooleanSupplier settled, CellVisitor visitor) {
        try (Grid.Cursor cursor = layout.openRows()) {
            List<Row.Place> places = Lists.map(columns.all(), column -> Row.Place.of(column, columns, layout.header()));
            for (RawRow row = cursor.nextFilled(); row != null && !settled.getAsBoolean(); row = cursor.nextFilled()) {
                for (Row.Place place : places) {
                    show(visitor, place, row);
                }
            }
        } catch (IOException e) {
            throw BadFileException.unreadable(e);
        }
    }

    private static void show(CellVisitor visitor, Row.Place place, RawRow row) {
        String text = place.in(row);
        try {
            if (!text.isEmpty()) {
                visitor.visit(place.column().type(), text, row.line());
            }
        } catch (BadCellException ignored) {
            // The bad cell is reported when its row is read.
        }
    }
}
