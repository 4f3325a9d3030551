package gasbill.cli;

import gasbill.job.step.StopRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jline.utils.Signals;

/** Turns SIGTERM and Ctrl-C into a request to stop at the chunk's end, in place of Java's usual shutdown. */
final class ShutdownHandler {
    private ShutdownHandler() {}

    static void stopDuring(Console console, StopRequest stop, Runnable work) {
        Map<String, Object> before = new HashMap<>();
        for (String signal : List.of("TERM", "INT")) {
            before.put(signal, Signals.register(signal, () -> {
                stop.request();
                console.note("Stopping at the end of the chunk in hand.");
            }));
        }
        try {
            work.run();
        } finally {
            before.forEach(Signals::unregister);
        }
    }
}
