package gasbill.testing;

import gasbill.store.Pause;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waits for another process or thread, with a margin wide enough for a busy machine. */
public final class Await {
    private static final Duration LONGEST = Duration.ofMinutes(8);

    private Await() {}

    public static void until(String what, BooleanSupplier condition) {
        long began = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - began > LONGEST.toNanos()) {
                throw new AssertionError("Gave up waiting for " + what);
            }
            Pause.of(Duration.ofMillis(15));
        }
    }
}
