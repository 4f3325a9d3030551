package gasbill.home;

/** Is told how long work is getting on, and by default shows nothing. {@link #advanced} is called from several threads. */
public interface ProgressMonitor {

    /** @param total the items to go through, or 0 if unknown */
    default void began(String step, long total) {}

    default void advanced(long items) {}

    default void ended() {}

    /** Something that the operator should know, though the run goes on. */
    default void warn(String message) {}
}
