package gasbill.job.step;

/** Told how a run is getting on. {@link #advanced} is called from several threads. */
public interface ProgressMonitor {

    /** @param total the items to go through, or 0 if unknown */
    void began(String step, long total);

    void advanced(long items);

    void ended();

    /** Something that the operator should know, though the run goes on. */
    void warn(String message);
}
