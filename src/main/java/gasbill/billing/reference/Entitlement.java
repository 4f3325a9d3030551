package gasbill.billing.reference;

import gasbill.billing.tariff.TransportRules;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import java.math.BigDecimal;
import java.util.Objects;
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

    /** The percent allowed by the order's stage, or where the rules have no such stage, the one that it states. */
    public BigDecimal overrunTolerance(TransportRules.Overrun rules) {
        TransportRules.Stage staged = stage == null ? null : rules.stages().get(stage);
        if (staged == null) {
            return statedTolerance();
        }
        return shortNotice
                ? Objects.requireNonNullElse(staged.shortNoticePercent(), staged.percent())
                : staged.percent();
    }

    public BigDecimal statedTolerance() {
        if (tolerancePercent == null) {
            throw new Hold(
                    ProblemKind.MISSING_TOLERANCE,
                    origin,
                    "The entitlement order gives no tolerance. Give its stage or its tolerance_percent.");
        }
        return tolerancePercent;
    }

    /** In a few words, such as {@code Overrun, stage 2}. */
    public String describe() {
        if (kind == Kind.CURTAILMENT) {
            return "Curtailment";
        }
        if (kind == Kind.OVERRUN && stage != null) {
            return "Overrun, stage " + stage + (shortNotice ? ", short notice" : "");
        }
        return (kind == Kind.OVERRUN ? "Overrun" : "Underrun")
                + (tolerancePercent == null ? "" : ", " + tolerancePercent.toPlainString() + "%")
                + (removeIn72Hours ? ", remove in 72 hours" : "");
    }
}
