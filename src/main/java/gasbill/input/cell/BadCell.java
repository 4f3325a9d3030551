package gasbill.input.cell;

/** Text that is not what its column holds. The message goes on from {@code therms is "x", }. */
public final class BadCell extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;

    public BadCell(String code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    public String code() {
        return code;
    }
}
