package gasbill.store.connection;

import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;

/** The SQL states that have a remedy of their own. */
public final class SqlStates {
    public static final String NO_PRIVILEGE = "42501";
    public static final String DUPLICATE_TABLE = "42P07";
    public static final String DISK_FULL = "53100";

    private SqlStates() {}

    public static boolean has(Throwable failure, String state) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException sql && state.equals(sql.getSQLState()));
    }
}
