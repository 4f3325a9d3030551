package gasbill.billing.meter;

import gasbill.billing.account.BilledRead;
import java.util.List;

/** Thrown when a read shows that closed months were estimated too high. The account is then billed again, restating them. */
public final class TrueUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<BilledRead> rows;

    /** @param rows the estimates as they should have been, and the rows of the month that showed it */
    public TrueUp(List<BilledRead> rows) {
        super("An estimate was too high", null, false, false);
        this.rows = List.copyOf(rows);
    }

    public List<BilledRead> rows() {
        return rows;
    }
}
