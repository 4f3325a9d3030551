package gasbill.input.table;

import gasbill.billing.reference.FileMapping;
import gasbill.billing.reference.Given;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one kind of file.
 *
 * @param choices sets of optional columns, of which the header must have at least one whole
 * @param dated null unless the dates of the file belong to one month
 * @param month the month that is billed, or null if the file is read without one
 * @param mapping the user's names for the columns, and codes in them
 */
public record Columns(
        List<Column> all,
        List<List<String>> choices,
        @Nullable Dated dated,
        @Nullable YearMonth month,
        FileMapping mapping) {

    /**
     * @param dateColumn the column whose dates are expected in or near the month
     * @param startColumn where that date ends a billing period, the column that starts it
     */
    public record Dated(String dateColumn, @Nullable String startColumn) {}

    public Columns {
        if (all.stream().filter(column -> column.type() == Column.Type.KEY).count() > 1) {
            throw new IllegalArgumentException("A table has at most one key column");
        }
    }

    public static Columns of(Column... columns) {
        return new Columns(List.of(columns), List.of(), null, null, FileMapping.NONE);
    }

    public Columns and(Column... more) {
        return and(Stream.of(more), choices);
    }

    /** Adds the other's columns, and its choices if it has any. */
    public Columns and(Columns other) {
        return and(other.all.stream(), other.choices.isEmpty() ? choices : other.choices);
    }

    public Columns andOptional(Column... more) {
        return and(Stream.of(more).map(Column::optional), choices);
    }

    public Columns andLenient(Column... more) {
        return and(Stream.of(more).map(Column::asLenient), choices);
    }

    private Columns and(Stream<Column> more, List<List<String>> newChoices) {
        return new Columns(Stream.concat(all.stream(), more).toList(), newChoices, dated, month, mapping);
    }

    /** The header must have all of one of these sets. */
    public Columns withEither(List<String> these, List<String> those) {
        return new Columns(all, List.of(these, those), dated, month, mapping);
    }

    public Columns datedBy(String dateColumn) {
        return new Columns(all, choices, new Dated(dateColumn, null), month, mapping);
    }

    public Columns datedByPeriod(String startColumn, String endColumn) {
        return new Columns(all, choices, new Dated(endColumn, startColumn), month, mapping);
    }

    public Columns in(YearMonth billed) {
        return new Columns(all, choices, dated, billed, mapping);
    }

    public Columns mappedBy(FileMapping users) {
        return new Columns(all, choices, dated, month, users);
    }

    /** The header that the column has in the file, which is empty if it is not to be read. */
    String headerOf(String column) {
        Given mapped = mapping.headers().get(column);
        return mapped == null ? column : mapped.text();
    }

    Columns only(boolean lenient) {
        List<Column> kept =
                all.stream().filter(column -> column.lenient() == lenient).toList();
        return new Columns(kept, lenient ? List.of() : choices, dated, month, mapping);
    }

    public List<String> names() {
        return all.stream().map(Column::name).toList();
    }

    /** The first required column stands in where there is no key. */
    Column key() {
        return all.stream()
                .filter(column -> column.type() == Column.Type.KEY)
                .findFirst()
                .or(() -> all.stream().filter(Column::required).findFirst())
                .orElseThrow();
    }
}
