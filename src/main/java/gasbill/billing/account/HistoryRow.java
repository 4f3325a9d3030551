package gasbill.billing.account;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code history.csv}: a bill from the system before ours.
 *
 * @param baseRevenue its customer charge and base
 */
public record HistoryRow(
        YearMonth month,
        BillingPeriod period,
        Therms therms,
        @Nullable Money baseRevenue,
        Origin origin) implements AccountRow {

    /** Whether a bill for the given month can have any use for this row. */
    public boolean countsIn(YearMonth billed) {
        long monthsAgo = month.until(billed, ChronoUnit.MONTHS);
        return monthsAgo >= 1 && monthsAgo <= PastBill.MONTHS_KEPT;
    }

    @Override
    public RowKind rowKind() {
        return RowKind.HISTORY;
    }
}
