package gasbill.billing.reference;

import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An order that covers one state for one gas day.
 *
 * @param stage where the state's rules set the tolerance by stage
 * @param tolerancePercent where the order states its own
 */
public record Entitlement(
        Kind kind,
        @Nullable Integer stage,
        boolean shortNotice,
        @Nullable BigDecimal tolerancePercent,
        boolean removeIn72Hours,
        Origin origin) {

    public enum Kind {
        OVERRUN,
        UNDERRUN,
        CURTAILMENT
    }
}
