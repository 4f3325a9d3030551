package gasbill.billing.ledger;

import gasbill.billing.reference.BillDates;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What an account's ledger knows at a month's end, beyond its {@link Balance}.
 *
 * @param lastDueDate of this month's statement, or else of the last; null before the first
 * @param pastDue how this month's statement came to its past due amount; null without one, and on the first
 * @param lateCharge null without a statement, and where no rate is in force
 * @param plan null off a level plan
 * @param lastDeferred the deferred balance that the month began with
 * @param writtenOff what was written off and has not been paid since
 * @param everListed whether the id has ever been an account or a pool
 */
public record Receivable(
        BillDates dates,
        @Nullable LocalDate lastDueDate,
        @Nullable PastDue pastDue,
        @Nullable LateCharge lateCharge,
        @Nullable LevelPlan plan,
        Money lastDeferred,
        Debts debts,
        Money writtenOff,
        boolean everListed) {}
