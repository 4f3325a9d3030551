package gasbill.input.cell;

import gasbill.billing.value.ProblemKind;

/** Reports text that is not the kind of value that its column holds. The message continues {@code therms is "x", }. */
public final class BadCellException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ProblemKind kind;

    public BadCellException(ProblemKind kind, String message) {
        super(message, null, false, false);
        this.kind = kind;
    }

    public ProblemKind kind() {
        return kind;
    }
}
