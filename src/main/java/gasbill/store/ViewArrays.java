package gasbill.store;

import java.sql.Array;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** Writes and reads the arrays from which the views take invoices and lines. Rows that are written together share their terms. */
public final class ViewArrays {
    public static final String COLUMNS = "invoices, terms_id, quantities, amounts";

    private final JdbcTemplate jdbc;
    private final Map<List<ReportRows.LineTerms>, Long> termsIds = new HashMap<>();

    /** What the views show of one statement. */
    public record Cells(List<List<?>> invoices, List<List<?>> terms, List<?> quantities, List<?> amounts) {}

    public ViewArrays(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Sets the parameters for {@link #COLUMNS}. The first row to have some terms gives them its id. */
    public void set(PreparedStatement insert, int first, long id, ReportRows rows) throws SQLException {
        insert.setObject(first, rows.invoices);
        insert.setLong(first + 1, termsIds.computeIfAbsent(rows.terms, terms -> id));
        insert.setObject(first + 2, rows.quantities.toArray(String[]::new));
        insert.setObject(first + 3, rows.amounts.toArray(String[]::new));
    }

    /** To be called once, after the last {@link #set}. */
    public void insertTerms() {
        jdbc.batchUpdate(
                Sql.insert("line_terms", "terms_id, lines"), termsIds.entrySet(), termsIds.size(), (insert, terms) -> {
                    insert.setLong(1, terms.getValue());
                    insert.setObject(2, ReportRows.cellsOf(terms.getKey()));
                });
    }

    /** By statement id. */
    public Map<Long, Cells> of(Collection<AccountHeader> headers) {
        Map<Long, Cells> cells = new HashMap<>();
        RowCallbackHandler add = row -> cells.put(
                row.getLong("statement_id"),
                new Cells(
                        table(row.getArray("invoices")),
                        table(row.getArray("lines")),
                        list(row.getArray("quantities")),
                        list(row.getArray("amounts"))));
        jdbc.query(
                "select statement_id, invoices, lines, quantities, amounts from account_statement s left join line_terms l on l.terms_id = s.terms_id where statement_id = any (?)",
                add,
                (Object) headers.stream()
                        .map(header -> header.records().latest().statement())
                        .toArray(Long[]::new));
        return cells;
    }

    private static List<List<?>> table(@Nullable Array array) throws SQLException {
        List<List<?>> rows = new ArrayList<>();
        for (Object row : list(array)) {
            rows.add(list(row));
        }
        return rows;
    }

    /** H2 gives a table's row as an SQL array, and PostgreSQL as a Java one. */
    private static List<?> list(@Nullable Object array) throws SQLException {
        return array == null
                ? List.of()
                : Arrays.asList((Object[]) (array instanceof Array sql ? sql.getArray() : array));
    }
}
