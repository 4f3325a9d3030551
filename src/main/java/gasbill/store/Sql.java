package gasbill.store;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import gasbill.billing.value.Money;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;

/** Builds statements that would otherwise repeat themselves. */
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

    static Money money(ResultSet row, String column) throws SQLException {
        return Money.of(row.getBigDecimal(column));
    }
}
