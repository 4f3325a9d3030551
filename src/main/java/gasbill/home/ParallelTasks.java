package gasbill.home;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs tasks on several threads and hands their results over in the order submitted, with only a few under way at once. */
public final class ParallelTasks<T> implements AutoCloseable {
    private final ExecutorService threads;
    private final int mostUnderWay;
    private final Consumer<T> results;
    private final Deque<CompletableFuture<T>> underWay = new ArrayDeque<>();

    /** @param results called on the submitting thread */
    public ParallelTasks(int threadCount, int mostUnderWay, Consumer<T> results) {
        this.threads = Executors.newFixedThreadPool(threadCount);
        this.mostUnderWay = mostUnderWay;
        this.results = results;
    }

    /** One for each core, up to the eight that the default heap has room for. */
    public static int usualThreads() {
        return Math.min(8, Runtime.getRuntime().availableProcessors());
    }

    /** For a command that reads a month. */
    public static <T> ParallelTasks<T> onAllCores(Consumer<T> results) {
        int cores = usualThreads();
        return new ParallelTasks<>(cores, 2 * cores, results);
    }

    public void submit(Supplier<T> task) {
        underWay.add(CompletableFuture.supplyAsync(task, threads));
        if (underWay.size() > mostUnderWay) {
            handOver();
        }
    }

    public void finish() {
        while (!underWay.isEmpty()) {
            handOver();
        }
    }

    private void handOver() {
        T result;
        try {
            result = underWay.remove().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        results.accept(result);
    }

    /** Waits for what is under way rather than interrupting it, since an interrupt closes an H2 file. */
    @Override
    public void close() {
        underWay.forEach(task -> task.exceptionally(failure -> null).join());
        threads.shutdown();
    }
}
