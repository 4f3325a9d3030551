package gasbill.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.store.Pause;
import gasbill.testing.Await;
import gasbill.testing.Jar;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Random;

/** A point in a run at which to signal it: a line in its log, and then a seeded delay of up to about that stage's length. */
enum Moment {
    START_UP("", 1_500),
    FIRST_MIGRATION("Migrating schema", 60),
    CHECK(step("load input"), 1_200),
    LAUNCH(", version ", 300),
    LOAD(step("load payments"), 80),
    METERS(step("load meters"), 80),
    RATE(step("rate accounts"), 1_200),
    POOLS(step("settle pools"), 60),
    SWITCHING(step("switching charges"), 40),
    STATEMENTS(step("print statements"), 2_000),
    EXPORT(step("export"), 300),
    DECOUPLING(step("accrue decoupling"), 40),
    LEDGER(step("post ledger"), 40),
    SUMMARY(step("summarize"), 300),
    SYNC(step("sync to disk"), 60),
    SHUT_DOWN("completed with the following", 150);

    private final String logged;
    private final int millis;

    Moment(String logged, int millis) {
        this.logged = logged;
        this.millis = millis;
    }

    /** Starts a command, and returns at this moment, or when the command ends if that is sooner. */
    Jar reach(TestHome home, Object... words) {
        int before = log(home).length();
        Jar jar = home.start(words);
        Await.until(name(), () -> log(home).indexOf(logged, before) >= 0 || !jar.isAlive());
        return jar;
    }

    void linger(Random random) {
        Pause.of(Duration.ofMillis(random.nextInt(millis)));
    }

    private static String log(TestHome home) {
        try {
            return Files.exists(home.home().log())
                    ? new String(Files.readAllBytes(home.home().log()), UTF_8)
                    : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String step(String name) {
        return "Executing step: [" + name + "]";
    }
}
