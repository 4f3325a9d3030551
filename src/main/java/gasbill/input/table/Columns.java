package gasbill.input.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * The columns of one kind of file.
 *
 * @param choices sets of optional columns, of which the header must have at least one whole
 */
public record Columns(List<Column> all, List<List<String>> choices) {

    public Columns {
        if (all.stream().filter(column -> column.type() == Column.Type.KEY).count() != 1) {
            throw new IllegalArgumentException("A table has one key column");
        }
    }

    public static Columns of(Column... columns) {
        return new Columns(List.of(columns), List.of());
    }

    public Columns and(List<Column> more) {
        return new Columns(Stream.concat(all.stream(), more.stream()).toList(), choices);
    }

    public Columns withEither(List<String> these, List<String> those) {
        return new Columns(all, List.of(these, those));
    }

    public List<String> names() {
        return all.stream().map(Column::name).toList();
    }

    Column key() {
        return all.stream()
                .filter(column -> column.type() == Column.Type.KEY)
                .findFirst()
                .orElseThrow();
    }
}
