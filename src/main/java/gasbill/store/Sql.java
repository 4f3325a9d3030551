package gasbill.store;

import java.util.Collections;

/** Builds statements that would otherwise repeat themselves. */
final class Sql {

    private Sql() {}

    /** Has a parameter for each of the columns, which are given with commas between them. */
    static String insert(String table, String columns) {
        String parameters = String.join(", ", Collections.nCopies(columns.split(",", -1).length, "?"));
        return "insert into " + table + " (" + columns + ") values (" + parameters + ")";
    }
}
