package gasbill.billing.meter;

import gasbill.billing.account.BilledRead;
import java.util.List;

/** Thrown when a read shows that earlier bills were estimated too high. The account is then billed again, restating them. */
public final class TrueUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<BilledRead> revised;
    private final transient List<BilledRead> rows;

    public TrueUp(List<BilledRead> revised, List<BilledRead> rows) {
        super("An estimate was too high", null, false, false);
        this.revised = List.copyOf(revised);
        this.rows = List.copyOf(rows);
    }

    /** The estimates as they should have been. */
    public List<BilledRead> revised() {
        return revised;
    }

    /** Those of the bill that showed it. */
    public List<BilledRead> rows() {
        return rows;
    }
}
