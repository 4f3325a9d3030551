package gasbill.billing.transport;

import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a transportation account or pool carries into its next month.
 *
 * @param toRemove underrun gas that an order said to take off the system, oldest first
 */
public record GasPosition(Therms imbalance, @Nullable LocalDate deadline, List<Underrun> toRemove) {
    public static final GasPosition CLEAR = new GasPosition(Therms.ZERO, null, List.of());

    public record Underrun(LocalDate day, Therms therms) {}

    public GasPosition {
        toRemove = List.copyOf(toRemove);
    }
}
