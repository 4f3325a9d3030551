package gasbill.input.table;

import java.util.List;
import java.util.regex.Pattern;

/** Finds rows of a text file whose cells are shifted out of their columns, and a last row that was cut short. */
final class RowShapeCheck {
    private static final Pattern BEFORE_COMMA = Pattern.compile("[-($ ]*\\d+");
    private static final Pattern AFTER_COMMA = Pattern.compile("\\d+(\\.\\d+)?[-) ]*");
    private static final int ROWS_FOR_A_PATTERN = 3;

    private final TableLayout layout;
    private final Columns columns;
    private final int named;
    private final int width;
    /** This is more than the header's width where the rows end with a separator and the header does not. */
    private final int usualWidth;

    RowShapeCheck(TableLayout layout, Columns columns) {
        this.layout = layout;
        this.columns = columns;
        this.named = layout.header().cells().filled();
        this.width = layout.header().cells().size();
        int narrowest = layout.sample().stream().mapToInt(RawRow::size).min().orElse(0);
        this.usualWidth = layout.sample().size() > 1 ? Math.max(width, narrowest) : width;
    }

    /** Whether a separator inside a cell seems to have split it in two. */
    boolean isShifted(RawRow row) {
        if (row.size() <= named || layout.grid().sheet() != null) {
            return false;
        }
        return row.filled() > width || ((row.size() > usualWidth || row.filled() > named) && hasSplitNumber(row));
    }

    private boolean hasSplitNumber(RawRow row) {
        return layout.grid().isSplitAt(',')
                && columns.all().stream()
                        .filter(column -> column.type() == Column.Type.NUMBER)
                        .mapToInt(column -> layout.header().placeOf(column.name()))
                        .anyMatch(at -> BEFORE_COMMA.matcher(row.get(at)).matches()
                                && AFTER_COMMA.matcher(row.get(at + 1)).matches());
    }

    /** Whether a last row stops before the last of the required columns. */
    boolean lacksRequiredCells(RawRow last) {
        return layout.grid().sheet() == null
                && columns.all().stream()
                        .anyMatch(column -> column.required() && layout.header().placeOf(column.name()) >= last.size());
    }

    /** Whether a last row with no line end has fewer cells than the rest, or fewer decimals in its last. */
    boolean stopsEarly(RawRow last) {
        List<RawRow> others =
                layout.sample().stream().filter(row -> row.line() < last.line()).toList();
        if (last.size()
                < Math.min(named, others.stream().mapToInt(RawRow::size).min().orElse(named))) {
            return true;
        }
        int at = last.size() - 1;
        List<Integer> usualDecimals =
                others.stream().map(row -> decimals(row.get(at))).distinct().toList();
        return endsInANumber(last)
                && others.size() >= ROWS_FOR_A_PATTERN
                && usualDecimals.size() == 1
                && decimals(last.get(at)) < usualDecimals.get(0);
    }

    boolean endsInANumber(RawRow row) {
        return row.filled() == row.size()
                && columns.all().stream()
                        .anyMatch(column -> layout.header().placeOf(column.name()) == row.size() - 1
                                && column.type().isNumeric());
    }

    private int decimals(String number) {
        int mark = number.lastIndexOf(layout.grid().isSplitAt(';') && number.contains(",") ? ',' : '.');
        return mark < 0
                ? 0
                : (int) number.chars().skip(mark).filter(Character::isDigit).count();
    }
}
