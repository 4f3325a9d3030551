package gasbill.input.table;

import gasbill.billing.value.Problem;

/** Ends the reading of one row. The reader reports the problem and goes on to the next. */
public final class BadRowException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    BadRowException(Problem problem) {
        super(problem.message(), null, false, false);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
