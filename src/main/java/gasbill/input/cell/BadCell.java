package gasbill.input.cell;

import gasbill.billing.value.ProblemKind;

/** Text that is not what its column holds. The message goes on from {@code therms is "x", }. */
public final class BadCell extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ProblemKind kind;

    public BadCell(ProblemKind kind, String message) {
        super(message, null, false, false);
        this.kind = kind;
    }

    public ProblemKind kind() {
        return kind;
    }
}
