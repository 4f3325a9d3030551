package gasbill.store;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import gasbill.billing.value.Money;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.ResultSetExtractor;
import org.springframework.jdbc.core.RowMapper;

/** The pieces of statements and of reading rows that the tables share. */
public final class Sql {

    private Sql() {}

    /** Has a parameter for each of the columns, which are given with commas between them. */
    public static String insert(String table, String columns) {
        String parameters = String.join(", ", Collections.nCopies(columns.split(",", -1).length, "?"));
        return "insert into " + table + " (" + columns + ") values (" + parameters + ")";
    }

    /** Empty for null. */
    public static ByteString bytes(ResultSet row, int column) throws SQLException {
        byte[] bytes = row.getBytes(column);
        return bytes == null ? ByteString.EMPTY : UnsafeByteOperations.unsafeWrap(bytes);
    }

    /** Gathers a value from each row, under the text of its first column. */
    public static <T> ResultSetExtractor<SortedMap<String, T>> byFirstColumn(RowMapper<T> value) {
        return rows -> {
            SortedMap<String, T> values = new TreeMap<>();
            while (rows.next()) {
                values.put(rows.getString(1), value.mapRow(rows, values.size()));
            }
            return values;
        };
    }

    /** Groups the rows by the account in their first column, and keeps their order. */
    static <T> ResultSetExtractor<Map<String, List<T>>> byAccount(RowMapper<T> value) {
        return rows -> {
            Map<String, List<T>> values = new HashMap<>();
            for (int n = 0; rows.next(); n++) {
                values.computeIfAbsent(rows.getString(1), id -> new ArrayList<>(1))
                        .add(value.mapRow(rows, n));
            }
            return values;
        };
    }

    static Money money(ResultSet row, String column) throws SQLException {
        return Money.of(row.getBigDecimal(column));
    }
}
