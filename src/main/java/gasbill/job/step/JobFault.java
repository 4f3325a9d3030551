package gasbill.job.step;

/** A failure that the job itself can put into words for the operator. */
public final class JobFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    public JobFault(String message) {
        super(message);
    }

    public JobFault(String message, Throwable cause) {
        super(message, cause);
    }
}
