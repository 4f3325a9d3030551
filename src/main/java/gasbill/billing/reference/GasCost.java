package gasbill.billing.reference;

import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code gas-costs.csv}: what a state's gas cost the utility in one month.
 *
 * @param actual null while it is not known
 * @param openingBalance read for the account's first month only
 */
public record GasCost(
        @Nullable Money actual,
        BigDecimal interestPercent,
        @Nullable Money openingBalance,
        Origin origin) {}
