package gasbill.billing.account;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * What later months need to know of a bill, ours or the old system's.
 *
 * @param therms on the schedule, so without a transportation account's sales gas
 * @param metered all that went through the meter
 * @param baseRevenue customer charge and base
 * @param total of its invoices for gas; unknown for a bill from the old system
 */
public record PastBill(
        YearMonth month,
        BillingPeriod period,
        String schedule,
        Therms therms,
        Therms metered,
        @Nullable Money baseRevenue,
        @Nullable Money total,
        boolean estimated) {

    /** How many months back any rule or chart looks. */
    public static final int MONTHS_KEPT = 12;
}
