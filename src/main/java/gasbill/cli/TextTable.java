package gasbill.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Columns lined up for a terminal. A heading that starts with {@code >} has its column right-aligned. */
final class TextTable {
    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    TextTable(String... headings) {
        this.headings = List.of(headings);
        rows.add(this.headings.stream().map(heading -> heading.replace(">", "")).toList());
    }

    TextTable row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    List<String> lines() {
        int[] widths = new int[headings.size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        return rows.stream().map(row -> line(row, widths)).toList();
    }

    private String line(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String padding = " ".repeat(widths[column] - row.get(column).length());
            line.append("  ")
                    .append(
                            headings.get(column).startsWith(">")
                                    ? padding + row.get(column)
                                    : row.get(column) + padding);
        }
        return line.toString().stripTrailing();
    }
}
