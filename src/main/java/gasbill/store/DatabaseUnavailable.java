package gasbill.store;

/** The database could not be opened or is not fit for use. The message says which, and why. */
public final class DatabaseUnavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    DatabaseUnavailable(String which, Throwable failure) {
        super("Cannot open " + which + ": " + failure.getMessage(), failure);
    }

    DatabaseUnavailable(String message) {
        super(message);
    }
}
