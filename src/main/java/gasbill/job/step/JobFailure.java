package gasbill.job.step;

/** A failure that the job itself can put into words for the operator. */
public final class JobFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public JobFailure(String message) {
        super(message);
    }

    public JobFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
