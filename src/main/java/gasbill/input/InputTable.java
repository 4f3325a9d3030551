package gasbill.input;

import gasbill.billing.reference.Utility;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import gasbill.input.table.TableReader;
import gasbill.input.table.TableSource;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads a table in which any bad row refuses the whole.
 *
 * <pre>{@code
 * Columns columns = Columns.of(Column.key("account_id"), Column.number("total"), Column.text("note").optional());
 * InputTable.read(file, columns, report, row -> totals.put(row.id("account_id"), row.money("total")));
 * }</pre>
 */
public final class InputTable {

    private InputTable() {}

    /** The consumer may throw {@link Row#fault}. Ask the report afterwards whether the rows may be used. */
    public static void read(Path file, Columns columns, InputReport report, Consumer<Row> rows) {
        read(TableSource.of(file.toString(), file), columns, Utility.Settings.DEFAULT, report, rows);
    }

    static void read(
            TableSource source, Columns columns, Utility.Settings settings, InputReport report, Consumer<Row> rows) {
        TableReader.read(
                source,
                columns,
                settings,
                new TableReader.Listener(
                        (key, row) -> rows.accept(row),
                        (key, problem) -> report.refuseRow(problem),
                        report::refuse,
                        report::warn));
    }
}
