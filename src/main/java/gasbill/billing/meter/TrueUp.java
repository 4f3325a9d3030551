package gasbill.billing.meter;

import gasbill.billing.account.Usage;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Thrown when a read shows that earlier bills' estimates must be revised. The account is then billed again, restating them. */
public final class TrueUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Cause {
        TOO_HIGH("A later meter reading showed that the estimate was too high."),
        TOO_LOW(
                "A later meter reading showed that the estimate was too low. Rates have changed since, so the gas is billed at the rates of the days when it was used."),
        REPLACED("A real meter reading has taken the place of the estimate.");

        private final String reason;

        Cause(String reason) {
            this.reason = reason;
        }

        /** As the statement gives it. */
        public String reason() {
            return reason;
        }
    }

    /**
     * A row of one month, and what takes its place.
     *
     * @param replacement null for an estimate whose days all lie after the real read
     * @param cause null for a row of the bill that showed the estimates to be wrong
     */
    public record Revision(
            YearMonth month,
            Usage was,
            @Nullable Usage replacement,
            @Nullable Cause cause) {}

    private final transient List<Revision> revisions;

    public TrueUp(List<Revision> revisions) {
        super("An estimate must be revised", null, false, false);
        this.revisions = List.copyOf(revisions);
    }

    /** The estimates come first. */
    public List<Revision> revisions() {
        return revisions;
    }
}
