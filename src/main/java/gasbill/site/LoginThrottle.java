package gasbill.site;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Slows down the guessing of passwords. After a few failed logins each further attempt must wait, twice as long as the
 * one before. Attempts are turned away and not put to sleep, so that they hold none of the server's threads.
 */
final class LoginThrottle {
    private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);
    private static final Duration FORGET_AFTER = Duration.ofHours(1);
    private static final int MAX_DOUBLINGS = 16;
    private static final int MAX_COUNTERS = 10_000;
    private static final int LONGEST_NAME = 65;

    /** What failures are counted by, each with the number that it may have before the waits begin. */
    private enum Scope {
        NAME_AT_ADDRESS(5),
        ADDRESS(20),
        NAME(50);

        private final int freeFailures;

        Scope(int freeFailures) {
            this.freeFailures = freeFailures;
        }
    }

    private record Key(Scope scope, String name, String address) {}

    private record Failures(int count, Instant nextAttempt) {}

    private final InstantSource clock;

    /** The least recently used counter comes first, and is dropped when there are too many. */
    private final Map<Key, Failures> counters = new LinkedHashMap<>(16, 0.75f, true);

    LoginThrottle(InstantSource clock) {
        this.clock = clock;
    }

    /**
     * Counts an attempt as failed until {@link #succeeded} says otherwise, so that attempts made at once cannot slip past.
     *
     * @return how long is left to wait, or zero if the password may be checked now
     */
    synchronized Duration attempt(String name, String address) {
        Instant now = clock.instant();
        List<Key> keys = keys(name, address);
        Instant allowedAt = keys.stream()
                .map(key -> failures(key, now).nextAttempt())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        if (allowedAt.isAfter(now)) {
            return Duration.between(now, allowedAt);
        }
        // One address adds only its first failures to a name's count, so that it cannot lock the name's owner out.
        boolean persistent = failures(keys.get(0), now).count() >= Scope.NAME_AT_ADDRESS.freeFailures;
        for (Key key : keys) {
            if (persistent && key.scope() == Scope.NAME) {
                continue;
            }
            int count = failures(key, now).count() + 1;
            counters.put(key, new Failures(count, now.plus(waitAfter(count - key.scope().freeFailures))));
            if (counters.size() > MAX_COUNTERS) {
                counters.remove(counters.keySet().iterator().next());
            }
        }
        return Duration.ZERO;
    }

    /** Forgets the user's own failures at that address. The wider counters only take back this attempt. */
    synchronized void succeeded(String name, String address) {
        for (Key key : keys(name, address)) {
            if (key.scope() == Scope.NAME_AT_ADDRESS) {
                counters.remove(key);
            } else {
                counters.computeIfPresent(
                        key, (same, was) -> new Failures(Math.max(0, was.count() - 1), clock.instant()));
            }
        }
    }

    private Failures failures(Key key, Instant now) {
        Failures known = counters.get(key);
        return known == null || now.isAfter(known.nextAttempt().plus(FORGET_AFTER)) ? new Failures(0, now) : known;
    }

    private static Duration waitAfter(int failuresOverLimit) {
        if (failuresOverLimit < 0) {
            return Duration.ZERO;
        }
        Duration wait = FIRST_WAIT.multipliedBy(1L << Math.min(failuresOverLimit, MAX_DOUBLINGS));
        return wait.compareTo(LONGEST_WAIT) < 0 ? wait : LONGEST_WAIT;
    }

    /** A name that no user has is counted like any other, so that the wait does not tell which names exist. */
    private static List<Key> keys(String typedName, String address) {
        String name = typedName
                .substring(0, Math.min(typedName.length(), LONGEST_NAME))
                .toLowerCase(Locale.ROOT);
        return List.of(
                new Key(Scope.NAME_AT_ADDRESS, name, address),
                new Key(Scope.ADDRESS, "", address),
                new Key(Scope.NAME, name, ""));
    }
}
