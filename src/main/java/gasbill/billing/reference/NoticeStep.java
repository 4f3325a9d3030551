package gasbill.billing.reference;

import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code notice-steps.csv}.
 *
 * @param afterDays since the notice before, or for the first step since the oldest due date that is unpaid
 * @param disconnectDays from the notice to the earliest day of disconnection, or null if it states none
 */
public record NoticeStep(
        int number,
        String name,
        int afterDays,
        Money leastAmount,
        @Nullable Integer disconnectDays,
        Origin origin) {}
