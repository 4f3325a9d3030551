package gasbill.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Db;
import gasbill.testing.Drill;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Longer histories. {@code -Dseeds=N} plays that many, from {@code -Dseed} on, and {@code -Dmonths=N} makes each up to
 * eleven months long. Odd seeds run on PostgreSQL, so that a seed alone repeats a failure.
 */
@Drill
class LongSimulationIT {
    static LongStream seeds() {
        long first = Long.getLong("seed", 100);
        return LongStream.range(first, first + Long.getLong("seeds", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theInvariantsHoldAfterEveryDay(long seed, @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path dir)
            throws IOException {
        int months = Integer.getInteger("months", 4);
        assertThat(months).as("months that the model can follow").isBetween(1, 11);

        new Simulation(seed, seed % 2 == 0 ? Db.H2 : Db.POSTGRESQL, dir).play(months, 9);
    }
}
