package gasbill.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoginThrottleTest {
    private static final String DESK = "192.0.2.1";

    private Instant now = Instant.EPOCH;
    private final LoginThrottle throttle = new LoginThrottle(() -> now);

    @Test
    void afterFiveFailuresTheWaitDoublesUpToAQuarterOfAnHour() {
        fail(5, "dana", DESK);

        for (int seconds : List.of(5, 10, 20, 40, 80, 160, 320, 640, 900, 900)) {
            assertThat(throttle.attempt("Dana", DESK)).hasSeconds(seconds);
            now = now.plusSeconds(seconds);
            fail(1, "dana", DESK);
        }
    }

    @Test
    void anAttemptThatIsTurnedAwayDoesNotLengthenTheWait() {
        fail(5, "dana", DESK);
        now = now.plusSeconds(3);

        assertThat(throttle.attempt("dana", DESK)).hasSeconds(2);
        assertThat(throttle.attempt("dana", DESK)).hasSeconds(2);
    }

    @Test
    void othersAtTheAddressAndTheUserElsewhereNeedNotWait() {
        fail(5, "dana", DESK);

        assertThat(throttle.attempt("lee", DESK)).isZero();
        assertThat(throttle.attempt("dana", "192.0.2.2")).isZero();
    }

    @Test
    void anAddressThatTriesTwentyNamesWaits() {
        IntStream.range(0, 20).forEach(n -> fail(1, "user" + n, DESK));

        assertThat(throttle.attempt("dana", DESK)).hasSeconds(5);
    }

    @Test
    void aNameThatIsTriedFromFiftyAddressesWaits() {
        IntStream.range(0, 50).forEach(n -> fail(1, "dana", "198.51.100." + n));

        assertThat(throttle.attempt("dana", DESK)).hasSeconds(5);
    }

    @Test
    void oneAddressThatKeepsFailingNeverLocksTheUserOutElsewhere() {
        for (int attempt = 0; attempt < 100; attempt++) {
            now = now.plus(Duration.ofMinutes(15));
            fail(1, "dana", "198.51.100.1");
        }

        assertThat(throttle.attempt("dana", DESK)).isZero();
    }

    @Test
    void aLoginForgetsTheUsersFailures() {
        fail(5, "dana", DESK);
        throttle.succeeded("dana", DESK);

        fail(5, "dana", DESK);
    }

    @Test
    void loginsThatSucceedAreNeverSlowed() {
        for (int login = 0; login < 100; login++) {
            assertThat(throttle.attempt("dana", DESK)).isZero();
            throttle.succeeded("dana", DESK);
        }
    }

    @Test
    void aQuietHourForgetsFailures() {
        fail(5, "dana", DESK);
        now = now.plus(Duration.ofMinutes(61));

        fail(5, "dana", DESK);
    }

    /** Makes attempts that must all be let through, and reports none as a success. */
    private void fail(int times, String name, String address) {
        for (int attempt = 0; attempt < times; attempt++) {
            assertThat(throttle.attempt(name, address)).isZero();
        }
    }
}
