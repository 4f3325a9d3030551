package gasbill.site.data;

/** Starts daemon threads. A thread pool would interrupt them as it shuts down, and an interrupt closes H2's file. */
public final class BackgroundThreads {
    private BackgroundThreads() {}

    public static void start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }
}
