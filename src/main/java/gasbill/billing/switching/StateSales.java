package gasbill.billing.switching;

import gasbill.billing.value.Therms;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * All therms billed on sales schedules in a state and month.
 *
 * @param therms null while a bill has asked for them and the job has not yet added them up
 * @param held how many sales accounts are held, and so missing from the therms
 * @param mixedUnits whether the sales were billed in several units, so that they have no sum
 */
public record StateSales(
        String state, YearMonth month, @Nullable Therms therms, long held, boolean mixedUnits) {

    public StateSales(String state, YearMonth month, @Nullable Therms therms, long held) {
        this(state, month, therms, held, false);
    }
}
