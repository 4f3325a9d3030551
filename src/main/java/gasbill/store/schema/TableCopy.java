package gasbill.store.schema;

import gasbill.store.Database;
import gasbill.store.Sql;
import gasbill.store.Store;
import java.sql.Array;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Copies Gasbill's own tables from either kind of database to an empty embedded one of the same version. */
final class TableCopy {
    private static final int PAGE = 200;

    private TableCopy() {}

    static void ofAll(Database from, Database to) {
        JdbcTemplate source = new JdbcTemplate(from.dataSource());
        source.setFetchSize(PAGE);
        JdbcTemplate target = new JdbcTemplate(to.dataSource());
        // By name, the runs come before the inputs that refer to them.
        List<String> tables = target.query("""
                select lower(table_name) from information_schema.tables
                where table_schema = 'PUBLIC' and table_type = 'BASE TABLE' and not regexp_like(table_name, '^(batch|flyway)_', 'i') order by 1
                """, (row, n) -> row.getString(1));
        // PostgreSQL streams a result only inside a transaction.
        new Store(from).inTransaction(() -> tables.forEach(table -> copy(table, source, target)));
    }

    private static void copy(String table, JdbcTemplate source, JdbcTemplate target) {
        List<String> columns = target.query(
                "select lower(column_name) from information_schema.columns where table_schema = 'PUBLIC' and lower(table_name) = ?",
                (row, n) -> row.getString(1),
                table);
        String names = String.join(", ", columns);
        List<Object[]> page = new ArrayList<>();
        source.query("select " + names + " from " + table, row -> {
            Object[] cells = new Object[columns.size()];
            for (int n = 0; n < cells.length; n++) {
                cells[n] = detached(row.getObject(n + 1));
            }
            page.add(cells);
            if (page.size() == PAGE) {
                target.batchUpdate(Sql.insert(table, names), page);
                page.clear();
            }
        });
        target.batchUpdate(Sql.insert(table, names), page);
    }

    /** Only the views read the arrays, and the upgrade makes them again. */
    private static @Nullable Object detached(@Nullable Object cell) {
        return cell instanceof Array ? new Object[0] : cell;
    }
}
