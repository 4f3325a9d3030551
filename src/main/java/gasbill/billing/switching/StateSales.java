package gasbill.billing.switching;

import gasbill.billing.value.Therms;
import java.time.YearMonth;

/**
 * All therms billed on sales schedules in a state and month.
 *
 * @param held how many sales accounts are held, and so missing from the therms
 */
public record StateSales(String state, YearMonth month, Therms therms, long held) {}
