package gasbill.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Db;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** A short history with a fixed seed. {@code -Dseed=N} plays another, and a failure keeps its folder. */
class SimulationIT {
    private static final long USUAL_SEED = 66;

    @Test
    void theInvariantsHoldAfterEveryDay(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path dir) throws IOException {
        long seed = Long.getLong("seed", USUAL_SEED);

        Map<String, Integer> tally = new Simulation(seed, Db.H2, dir).play(3, 9);

        System.out.println(tally);
        // A new event changes the history, so the usual seed may have to change to keep the rare events in it.
        if (seed == USUAL_SEED) {
            assertThat(tally)
                    .containsKeys(
                            "failure of run",
                            "failure of issue",
                            "recall of a statement",
                            "recall of a batch",
                            "restore",
                            "close",
                            "month left open",
                            "failure of draw",
                            "draw listed by its batch",
                            "draw listed when due",
                            "draw below the amount due",
                            "draw worked out beside a pending one",
                            "row in two files",
                            "look-alike",
                            "pending payment settled",
                            "payment returned by status",
                            "payment added to a closed month",
                            "a few rows taken back",
                            "removals refused, then allowed",
                            "file overwritten",
                            "wrong control total",
                            "entry in last month's books",
                            "entry of signed books reversed",
                            "books fixed unsigned",
                            "late charge waived",
                            "recovery",
                            "rows reordered",
                            "rate filed",
                            "read changed after issue",
                            "entry withdrawn after issue",
                            "held at the month's end",
                            "true-up",
                            "late charge",
                            "final bill",
                            "final bill at once",
                            "second bill",
                            "closing statement",
                            "true-up on a second bill",
                            "read that waited",
                            "due date moved",
                            "issue from a closed month",
                            "statement never issued",
                            "restore that loses batches",
                            "restore that loses draws",
                            "lost statement made again",
                            "lost statement recalled",
                            "issue between a recall and a run");
        }
    }
}
