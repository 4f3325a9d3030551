package gasbill.output.statement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The flowing part of a statement: rows in sections. The template has a band for each kind of row. */
final class StatementRows {

    private final List<Map<String, ?>> rows = new ArrayList<>();
    private int section;
    private String table = "";
    private String title = "";
    private String subtitle = "";

    record Row(Map<String, Object> fields) {

        Row with(String field, Object value) {
            fields.put(field, value);
            return this;
        }
    }

    /**
     * Starts a section, which prints nothing unless it gets a row.
     *
     * @param table chooses the column headings, which are repeated on each page that the section reaches
     */
    void section(String table, String title, String subtitle) {
        section++;
        this.table = table;
        this.title = title;
        this.subtitle = subtitle;
    }

    Row add(String kind) {
        Row row = new Row(new HashMap<>());
        rows.add(row.fields());
        return row.with("section", section)
                .with("table", table)
                .with("title", title)
                .with("subtitle", subtitle)
                .with("kind", kind);
    }

    void note(String label, String text) {
        add("note").with("label", label).with("text", text);
    }

    List<Map<String, ?>> list() {
        return rows;
    }
}
