package gasbill.billing.tariff;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What holds for all of a state's schedules, from one date.
 *
 * @param leastDaysToPay from mailing to the due date, or null where none is given
 * @param switching null where the state has no rule on moves between sales and transportation
 * @param transportation null where transportation is billed by its monthly rates alone
 */
public record StateRules(
        LocalDate effective,
        String source,
        Proration proration,
        @Nullable Integer leastDaysToPay,
        @Nullable Switching switching,
        @Nullable TransportRules transportation,
        @Nullable CorrectionLimits corrections,
        @Nullable GasCostRiders gasCost) {

    /** For a state with no file of its own. */
    public static final StateRules GENERAL =
            new StateRules(LocalDate.EPOCH, "", Proration.GENERAL, null, null, null, null, null);

    /**
     * @param noticeDays the notice that a customer owes before joining sales
     * @param stayMonths how long a customer must stay after a switch, if there is a limit
     */
    public record Switching(
            String source, int noticeDays, @Nullable Integer stayMonths) {}

    /**
     * How far back the law lets a bill reach. A limit that is null does not apply.
     *
     * @param collectMonths from the bill date, for what was under-billed
     * @param collectSpanMonths from the last day that was under-billed
     * @param refundMonths from the bill date, for what was over-billed
     * @param refundSpanMonths from the last day that was over-billed
     */
    public record CorrectionLimits(
            String source,
            @Nullable Integer collectMonths,
            @Nullable Integer collectSpanMonths,
            @Nullable Integer refundMonths,
            @Nullable Integer refundSpanMonths) {}

    /**
     * @param rider the one that recovers the cost of gas
     * @param adjustmentRider the one that clears the gas cost balance
     */
    public record GasCostRiders(String rider, String adjustmentRider) {}
}
