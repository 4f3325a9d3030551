package gasbill.store.connection;

/** The database could not be opened or is not fit for use. The message says which, and why. */
public final class DatabaseUnavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DatabaseUnavailable(String message, Throwable cause) {
        super(message, cause);
    }

    public static DatabaseUnavailable opening(String which, Throwable cause) {
        return new DatabaseUnavailable("Cannot open " + which + ": " + cause.getMessage(), cause);
    }

    public DatabaseUnavailable(String message) {
        super(message);
    }
}
