package gasbill.input.table;

import gasbill.billing.value.Problem;

/** Ends the reading of one row. The table reports it and goes on to the next. */
public final class BadRow extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    BadRow(Problem problem) {
        super(problem.message(), null, false, false);
        this.problem = problem;
    }

    Problem problem() {
        return problem;
    }
}
