package gasbill.site;

import gasbill.testing.Input;
import java.nio.file.Path;

/** The sample's first month, with something to review. */
final class ReviewedMonth {
    static final String USAGE = "2021-03/usage.csv";

    private ReviewedMonth() {}

    /** A home, 1000002, and a shop, 2000001, each used no gas. The shop's customer charge is the larger. */
    static Input flagged(Path dir) {
        return Input.sample(dir)
                .withoutEstimates()
                .replace(USAGE, ",3409,3474,", ",3409,3409,")
                .replace(USAGE, ",5398,5789,", ",5398,5398,");
    }

    /** Holds 1000007, which then has no read. */
    static Input withOneHeld(Input input) {
        return input.remove(USAGE, "1000007,");
    }
}
