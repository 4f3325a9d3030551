package gasbill.billing.switching;

import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * All therms billed on sales schedules in a state and month.
 *
 * @param therms null while a bill has asked for them and the job has not yet added them up
 * @param held how many sales accounts are held, and so missing from the therms
 * @param mixedUnits whether the sales were billed in several units, so that they have no sum
 * @param recovered what the gas cost rider billed, or null unless the charge is on the gas cost balance
 */
public record StateSales(
        String state,
        YearMonth month,
        @Nullable Therms therms,
        long held,
        boolean mixedUnits,
        @Nullable Money recovered) {

    public StateSales(String state, YearMonth month, @Nullable Therms therms, long held) {
        this(state, month, therms, held, false, null);
    }

    /** The same question, with no answer. */
    public StateSales unanswered() {
        return new StateSales(state, month, null, 0, false, recovered == null ? null : Money.ZERO);
    }
}
