package gasbill.billing.value;

/** Thrown by a rule that cannot go on without guessing money. The account is held, and the rest are billed. */
public final class Hold extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    public Hold(ProblemKind kind, Origin origin, String message) {
        this(new Problem(kind, origin, message));
    }

    public Hold(ProblemKind kind, Origin origin, Message message) {
        this(new Problem(kind, origin, message));
    }

    public Hold(Problem problem) {
        super(problem.message(), null, false, false);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
