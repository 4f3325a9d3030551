package gasbill.input.table;

import gasbill.billing.value.Lists;
import gasbill.input.cell.BadCellException;
import gasbill.input.cell.DateParser;
import gasbill.input.cell.NumberParser;
import java.util.List;

/**
 * A column that is read from a file.
 *
 * @param required whether it must be in the header
 * @param lenient whether earlier input may have used the name for its own notes, so that nothing about the column may
 *     refuse a file
 */
public record Column(String name, Type type, boolean required, boolean lenient) {

    /** What the cells hold. The type says which cells can show a file's date order or decimal mark. */
    public enum Type {
        /** The id that a row belongs to, such as its account. A table has one key, which no row may leave empty. */
        KEY,
        TEXT,
        DATE,
        MONTH,
        /** A number that may have thousands separators: money, therms or a meter read. */
        NUMBER,
        /** A rate, percent or factor. It is small, so a single point or comma in it is the decimal mark. */
        RATE;

        boolean isNumeric() {
            return this == NUMBER || this == RATE;
        }

        /** Whether most of the cells that have something in them can be read as this type. */
        boolean fits(List<String> cells) {
            List<String> filled = Lists.filter(cells, cell -> !cell.isEmpty());
            return filled.isEmpty() || 2 * Lists.filter(filled, this::fits).size() > filled.size();
        }

        private boolean fits(String cell) {
            try {
                if (this == DATE) {
                    DateParser.date(cell);
                } else if (this == MONTH) {
                    DateParser.month(cell);
                } else if (isNumeric()) {
                    NumberParser.read(cell);
                }
                return true;
            } catch (BadCellException e) {
                return false;
            }
        }
    }

    public static Column key(String name) {
        return new Column(name, Type.KEY, true, false);
    }

    public static Column text(String name) {
        return new Column(name, Type.TEXT, true, false);
    }

    public static Column date(String name) {
        return new Column(name, Type.DATE, true, false);
    }

    public static Column month(String name) {
        return new Column(name, Type.MONTH, true, false);
    }

    public static Column number(String name) {
        return new Column(name, Type.NUMBER, true, false);
    }

    public static Column rate(String name) {
        return new Column(name, Type.RATE, true, false);
    }

    public Column optional() {
        return new Column(name, type, false, false);
    }

    Column asLenient() {
        return new Column(name, type, false, true);
    }
}
