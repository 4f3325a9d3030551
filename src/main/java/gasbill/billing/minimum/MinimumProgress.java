package gasbill.billing.minimum;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * How far an account has come toward an annual or seasonal minimum, this bill included.
 *
 * @param last the month of the bill that settles it
 * @param required for the whole year, as far as it is known now
 * @param rate dollars for each therm short; null where the minimum is in dollars
 */
public record MinimumProgress(
        Measure measure,
        YearMonth first,
        YearMonth last,
        BigDecimal required,
        BigDecimal reached,
        @Nullable BigDecimal rate) {

    public enum Measure {
        /** Therms used in the year. */
        THERMS,
        /** Dollars of base revenue in the season. */
        SEASON_DOLLARS,
        /** Dollars of base revenue against the monthly minimums so far, settled on every bill. */
        ACCUMULATING_DOLLARS
    }
}
