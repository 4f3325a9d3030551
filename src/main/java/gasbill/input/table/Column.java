package gasbill.input.table;

/** A column that a file is read for. A required one must be in the header. */
public record Column(String name, Type type, boolean required) {

    /** What the cells hold, as far as it tells how the file writes dates and numbers. */
    public enum Type {
        /** What a row is about, such as its account. A file has one, and no row may leave it empty. */
        KEY,
        TEXT,
        DATE,
        MONTH,
        /** May run to thousands: money, therms, meter reads. */
        NUMBER,
        /** Small, so that a lone mark in it is the decimal mark: rates, percents, factors. */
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
