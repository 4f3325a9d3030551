package gasbill.cli;

import gasbill.job.step.StopRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jline.utils.Signals;

/** Turns SIGTERM and Ctrl-C into a request to stop at the chunk's end, in place of Java's usual shutdown. */
final class ShutdownHandler {
    /**
     * Schedulers commonly allow 30 seconds. After this long the process halts, since an interrupt cannot end a socket
     * read.
     */
    private static final int SECONDS_TO_STOP = 20;

    private ShutdownHandler() {}

    static void stopDuring(Console console, StopRequest stop, Runnable work) {
        Timer deadline = new Timer("stop-deadline", true);
        Map<String, Object> before = new HashMap<>();
        for (String signal : List.of("TERM", "INT")) {
            before.put(signal, Signals.register(signal, () -> {
                stop.request();
                deadline.schedule(halt(console), TimeUnit.SECONDS.toMillis(SECONDS_TO_STOP));
                console.note("Stopping as soon as the work under way has been saved.");
            }));
        }
        try {
            work.run();
        } finally {
            before.forEach(Signals::unregister);
            deadline.cancel();
        }
    }

    private static TimerTask halt(Console console) {
        return new TimerTask() {
            @Override
            public void run() {
                // The console may be the very thing that is stuck.
                CompletableFuture.runAsync(() -> console.error("The chunk did not end within " + SECONDS_TO_STOP
                                + " s, so it was dropped. What was finished is kept. Run the same command again."))
                        .orTimeout(1, TimeUnit.SECONDS)
                        .whenComplete((done, failure) -> Runtime.getRuntime().halt(Gasbill.FAILED))
                        .join();
            }
        };
    }
}
