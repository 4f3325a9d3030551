package gasbill.billing.ledger;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What became of a statement once it was drawn up.
 *
 * @param movedDue its due date, if that was moved to give the time to pay
 */
public record Mailing(boolean delivered, @Nullable LocalDate movedDue) {
    public static final Mailing IN_TIME = new Mailing(true, null);
    public static final Mailing NOT_DELIVERED = new Mailing(false, null);
}
