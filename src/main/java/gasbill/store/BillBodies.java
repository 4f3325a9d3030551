package gasbill.store;

import gasbill.store.format.EncodedBill;
import java.sql.Array;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** Stores bills' bodies together with the arrays that the views read, and reads those arrays back. */
public record BillBodies(JdbcTemplate jdbc) {
    private static final String INSERT = Sql.insert(
            "stored_bill", "body_id, format, run_id, content, notes, invoices, terms_id, quantities, amounts");

    /** @param body null for a bill of release 1.0.0, whose body stays where it is */
    record NewBody(
            long bodyId, @Nullable Long runId, @Nullable EncodedBill body, ReportRows rows) {}

    /** What the views show of one bill. */
    public record Cells(List<List<?>> invoices, List<List<?>> terms, List<?> quantities, List<?> amounts) {}

    void insert(List<NewBody> bodies) {
        Map<List<ReportRows.LineTerms>, NewBody> firstWithTerms = new HashMap<>();
        jdbc.batchUpdate(INSERT, bodies, bodies.size(), (insert, next) -> {
            EncodedBill body = next.body();
            ReportRows rows = next.rows();
            insert.setLong(1, next.bodyId());
            insert.setInt(2, body == null ? 1 : EncodedBill.FORMAT);
            insert.setObject(3, next.runId(), Types.BIGINT);
            insert.setBytes(4, body == null ? null : body.content().toByteArray());
            insert.setBytes(5, body == null ? null : body.notes().toByteArray());
            insert.setObject(6, rows.invoices);
            insert.setLong(
                    7, firstWithTerms.computeIfAbsent(rows.terms, terms -> next).bodyId());
            insert.setObject(8, rows.quantities.toArray(String[]::new));
            insert.setObject(9, rows.amounts.toArray(String[]::new));
        });
        jdbc.batchUpdate(
                Sql.insert("line_terms", "terms_id, lines"),
                firstWithTerms.values(),
                firstWithTerms.size(),
                (insert, first) -> {
                    insert.setLong(1, first.bodyId());
                    insert.setObject(2, first.rows().termCells());
                });
    }

    /** By body id. */
    public Map<Long, Cells> shownInViews(Collection<BillHeader> headers) {
        Map<Long, Cells> cells = new HashMap<>();
        RowCallbackHandler add = row -> cells.put(
                row.getLong("body_id"),
                new Cells(
                        table(row.getArray("invoices")),
                        table(row.getArray("lines")),
                        list(row.getArray("quantities")),
                        list(row.getArray("amounts"))));
        jdbc.query(
                "select body_id, invoices, lines, quantities, amounts from stored_bill b left join line_terms l on l.terms_id = b.terms_id where body_id = any (?)",
                add,
                (Object) headers.stream().map(BillHeader::bodyId).toArray(Long[]::new));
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
