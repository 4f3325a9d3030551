package gasbill.release;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.TestHome;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** A home's SQL views, read as finance's own tools read them. */
record Views(TestHome home) {
    /** Each row as text by column name, in the order of the columns. A null is empty, as it is in a CSV file. */
    List<Map<String, String>> rows(String view) {
        return OldRelease.untouched(home).query("select * from " + view, (row, number) -> {
            Map<String, String> cells = new LinkedHashMap<>();
            for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                cells.put(
                        row.getMetaData().getColumnLabel(column).toLowerCase(Locale.ROOT),
                        Objects.toString(row.getString(column), ""));
            }
            return cells;
        });
    }

    void assertColumnsOf(OldRelease release) throws IOException {
        release.listed("views.txt").forEach((view, columns) -> {
            List<Map<String, String>> rows = rows(view);
            assertThat(rows).as(view).isNotEmpty();
            assertThat(List.copyOf(rows.get(0).keySet())).as(view).startsWith(columns.toArray(String[]::new));
        });
    }

    /** A view may have gained columns since it showed these rows. */
    void assertShows(String view, List<Map<String, String>> before) {
        List<String> columns = List.copyOf(before.get(0).keySet());
        assertThat(cells(rows(view), columns)).as(view).containsExactlyInAnyOrderElementsOf(cells(before, columns));
    }

    private static List<List<String>> cells(List<Map<String, String>> rows, List<String> columns) {
        return rows.stream()
                .map(row -> columns.stream().map(row::get).map(Views::inOneForm).toList())
                .toList();
    }

    /** H2 drops a decimal's trailing zeros where PostgreSQL keeps them, and a time is in the reader's zone. */
    private static String inOneForm(String cell) {
        if (cell.matches("-?\\d+(\\.\\d+|(\\.\\d+)?E[+-]?\\d+)")) {
            return new BigDecimal(cell).stripTrailingZeros().toPlainString();
        }
        if (cell.matches("[\\d-]{10} [\\d:.]+[+-][\\d:]+")) {
            return OffsetDateTime.parse(cell.replace(' ', 'T')).toInstant().toString();
        }
        return cell;
    }
}
