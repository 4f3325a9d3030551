package gasbill.output.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The tables as the template's rows. It has a grid of four figures and a wide one of eight, each filled from the right. */
final class SummaryRows {
    private static final int NARROW = 4;
    private static final int WIDE = 8;

    private SummaryRows() {}

    static List<Map<String, Object>> of(List<SummaryTable> tables) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (SummaryTable table : tables) {
            if (table.lines().isEmpty()) {
                rows.add(row(table, cells(table, "None", List.of())));
                continue;
            }
            double largest =
                    table.lines().stream().mapToDouble(SummaryRows::first).max().orElse(0);
            for (SummaryTable.Line line : table.lines()) {
                Map<String, Object> row = row(table, cells(table, line));
                if (table.headings().size() == NARROW && table.lines().size() > 1 && largest > 0) {
                    row.put("share", first(line) / largest);
                }
                rows.add(row);
            }
            Map<String, Object> total = row(table, cells(table, table.total()));
            total.put("total", true);
            rows.add(total);
        }
        return rows;
    }

    private static Map<String, Object> row(SummaryTable table, List<String> cells) {
        return new HashMap<>(Map.of(
                "title",
                table.title(),
                "note",
                table.note(),
                "wide",
                table.headings().size() > NARROW,
                "headings",
                cells(
                        table,
                        table.subject(),
                        table.headings().stream()
                                .map(SummaryTable.Heading::name)
                                .toList()),
                "cells",
                cells,
                "total",
                false));
    }

    private static List<String> cells(SummaryTable table, SummaryTable.Line line) {
        return cells(
                table,
                line.label(),
                IntStream.range(0, table.headings().size())
                        .mapToObj(n -> line.figures()
                                .get(n)
                                .map(table.headings().get(n).figure()::text)
                                .orElse("–"))
                        .toList());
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
