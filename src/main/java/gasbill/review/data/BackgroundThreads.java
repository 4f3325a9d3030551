package gasbill.review.data;

/** Threads that end with the process. No pool holds them, because a pool interrupts, and that closes an H2 file. */
public final class BackgroundThreads {
    private BackgroundThreads() {}

    public static void start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }
}
