package gasbill.input.table;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one kind of file.
 *
 * @param choices sets of optional columns, of which the header must have at least one whole
 * @param folderMonth null unless the dates of the file belong to one month
 */
public record Columns(
        List<Column> all,
        List<List<String>> choices,
        @Nullable FolderMonth folderMonth) {

    public Columns {
        if (all.stream().filter(column -> column.type() == Column.Type.KEY).count() > 1) {
            throw new IllegalArgumentException("A table has at most one key column");
        }
    }

    public static Columns of(Column... columns) {
        return new Columns(List.of(columns), List.of(), null);
    }

    public Columns and(List<Column> more) {
        return new Columns(Stream.concat(all.stream(), more.stream()).toList(), choices, folderMonth);
    }

    public Columns withEither(List<String> these, List<String> those) {
        return new Columns(all, List.of(these, those), folderMonth);
    }

    Columns only(boolean recent) {
        return new Columns(
                all.stream().filter(column -> column.recent() == recent).toList(),
                recent ? List.of() : choices,
                folderMonth);
    }

    public Columns datedIn(FolderMonth month) {
        return new Columns(all, choices, month);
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
