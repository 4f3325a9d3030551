package gasbill.input.table;

/** A column that is read from a file. A required column must be in the header. */
public record Column(String name, Type type, boolean required) {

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
    }

    public static Column key(String name) {
        return new Column(name, Type.KEY, true);
    }

    public static Column text(String name) {
        return new Column(name, Type.TEXT, true);
    }

    public static Column date(String name) {
        return new Column(name, Type.DATE, true);
    }

    public static Column month(String name) {
        return new Column(name, Type.MONTH, true);
    }

    public static Column number(String name) {
        return new Column(name, Type.NUMBER, true);
    }

    public static Column rate(String name) {
        return new Column(name, Type.RATE, true);
    }

    public Column optional() {
        return new Column(name, type, false);
    }
}
