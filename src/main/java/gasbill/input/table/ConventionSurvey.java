package gasbill.input.table;

import gasbill.input.cell.BadCell;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/** A second look through a file, for a cell that shows how an ambiguous one is meant. */
record ConventionSurvey(TableLayout layout, Columns columns) {

    interface Witness {
        void see(Column.Type type, String text, int line);
    }

    void until(BooleanSupplier settled, Witness witness) {
        try (Grid.Cursor cursor = layout.openRows()) {
            for (Cells row = cursor.nextFilled(); row != null && !settled.getAsBoolean(); row = cursor.nextFilled()) {
                for (Column column : columns.all()) {
                    show(witness, column, row);
                }
            }
        } catch (IOException e) {
            throw BadFile.unreadable(e);
        }
    }

    private void show(Witness witness, Column column, Cells row) {
        String text = row.get(layout.header().placeOf(column.name()));
        try {
            if (!text.isEmpty()) {
                witness.see(column.type(), text, row.line());
            }
        } catch (BadCell reportedInItsTurn) {
            // A bad cell shows nothing.
        }
    }
}
