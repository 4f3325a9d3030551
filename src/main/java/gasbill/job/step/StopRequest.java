package gasbill.job.step;

/** A request to stop at the end of the chunk in hand. */
public final class StopRequest {
    private volatile boolean requested;

    /** Unwinds work that is not in chunks. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Stopped() {
            super("Stopped on request");
        }
    }

    public void request() {
        requested = true;
    }

    public boolean isRequested() {
        return requested;
    }

    public void throwIfRequested() {
        if (requested) {
            throw new Stopped();
        }
    }
}
