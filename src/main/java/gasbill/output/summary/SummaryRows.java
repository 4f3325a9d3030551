package gasbill.output.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the tables into the template's rows. Its grids of four and of eight figures are filled from the right. */
final class SummaryRows {
    private static final int NARROW = 4;
    private static final int WIDE = 8;

    private SummaryRows() {}

    static List<Map<String, ?>> of(List<SummaryTable> tables) {
        List<Map<String, ?>> rows = new ArrayList<>();
        for (SummaryTable table : tables) {
            if (table.lines().isEmpty()) {
                rows.add(row(table, cells(table, "None", List.of()), false));
                continue;
            }
            double largest =
                    table.lines().stream().mapToDouble(SummaryRows::first).max().orElse(0);
            for (SummaryTable.Line line : table.lines()) {
                Map<String, Object> row = row(table, cells(table, line), false);
                if (table.headings().size() == NARROW
                        && !table.rollsForward()
                        && table.lines().size() > 1
                        && largest > 0) {
                    row.put("share", first(line) / largest);
                }
                rows.add(row);
            }
            rows.add(row(table, cells(table, table.total()), true));
        }
        return rows;
    }

    private static Map<String, Object> row(SummaryTable table, List<String> cells, boolean total) {
        List<String> headings =
                table.headings().stream().map(SummaryTable.Heading::name).toList();
        Map<String, Object> row = new HashMap<>();
        row.put("title", table.title());
        row.put("note", table.note());
        row.put("wide", headings.size() > NARROW);
        row.put("headings", cells(table, table.subject(), headings));
        row.put("cells", cells);
        row.put("total", total);
        return row;
    }

    private static List<String> cells(SummaryTable table, SummaryTable.Line line) {
        List<String> figures = new ArrayList<>();
        for (int n = 0; n < table.headings().size(); n++) {
            FigureFormat format = table.headings().get(n).format();
            figures.add(line.figures().get(n).map(format::text).orElse("–"));
        }
        return cells(table, line.label(), figures);
    }

    private static List<String> cells(SummaryTable table, String label, List<String> figures) {
        List<String> cells = new ArrayList<>(List.of(label));
        cells.addAll(Collections.nCopies((table.headings().size() > NARROW ? WIDE : NARROW) - figures.size(), ""));
        cells.addAll(figures);
        return cells;
    }

    private static double first(SummaryTable.Line line) {
        return line.figures().get(0).orElseThrow().doubleValue();
    }
}
