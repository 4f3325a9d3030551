package gasbill.store.connection;

/** The database cannot be used until somebody changes it, so trying again is of no use. The message gives the remedy. */
public final class DatabaseUnfit extends RuntimeException {

    private static final long serialVersionUID = 1;

    public DatabaseUnfit(String message) {
        super(message);
    }
}
