package gasbill.billing.ledger;

import gasbill.billing.value.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An amount that a statement asked for, and by when.
 *
 * @param dueDate null where nothing has been asked
 * @param drawn whether autopay is to pay it
 */
public record Demand(Money amount, @Nullable LocalDate dueDate, boolean drawn) {
    public static final Demand NONE = new Demand(Money.ZERO, null, false);

    /** A draw takes some days to come back as a payment. */
    boolean isDueBefore(LocalDate day) {
        return dueDate == null
                || dueDate.plusDays(drawn ? Draw.DAYS_PENDING : 0).isBefore(day);
    }

    Demand of(Money other) {
        return new Demand(other, dueDate, drawn);
    }
}
