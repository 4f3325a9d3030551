package gasbill.billing.tariff;

import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A schedule's provisions beyond its monthly rates, from one date. An entry stands whole until the next.
 *
 * @param revenueClass decides the ledger account; without one, a sales schedule is commercial
 * @param contractMinimum whether a higher minimum in an account's contract replaces the sheet's
 * @param minimumAccumulates whether the monthly minimum is reckoned over the contract year so far
 * @param eligibilityTherms the yearly use that the schedule is meant for
 * @param season the months in which service is taken, where that is not all year
 * @param noticeToLeaveDays the notice that a customer owes before any move off the schedule
 * @param afterTransportationOnly whether the schedule is only for former transportation customers
 * @param reopeningMonths an account reopened at the same address within this time owes the minimums that it missed
 * @param transportation replaces the state's transportation rules for this schedule
 */
public record Terms(
        LocalDate effective,
        String source,
        @Nullable RevenueClass revenueClass,
        @Nullable Decoupling decoupling,
        boolean contractMinimum,
        boolean minimumAccumulates,
        @Nullable AnnualMinimum annualMinimum,
        @Nullable Money seasonalMinimum,
        @Nullable Therms eligibilityTherms,
        @Nullable Season season,
        @Nullable Integer noticeToLeaveDays,
        boolean afterTransportationOnly,
        @Nullable Integer reopeningMonths,
        List<OverrunStep> allocationOverrun,
        @Nullable TransportRules transportation) {

    public static final Terms NONE = new Terms(
            LocalDate.EPOCH, "", null, null, false, false, null, null, null, null, null, false, null, List.of(), null);

    public enum RevenueClass {
        RESIDENTIAL,
        COMMERCIAL
    }

    /** @param rider the code of the rider that amortizes the group's balance */
    public record Decoupling(String group, String rider) {}

    /**
     * @param yearEnds the year's last billing month, or null for the account's contract year
     * @param rate dollars for each therm short
     * @param alternativeSchedule a schedule that the customer may move to, paying the year's difference instead
     */
    public record AnnualMinimum(
            @Nullable Month yearEnds,
            Therms therms,
            BigDecimal rate,
            @Nullable PeakMultiple peak,
            @Nullable String alternativeSchedule) {}

    /** Raises the required therms to a multiple of the highest normal month of a season. */
    public record PeakMultiple(BigDecimal times, Season months) {}

    /** Dollars for each therm above a percent of the day's allocation, up to the next step. Steps are in order. */
    public record OverrunStep(BigDecimal abovePercent, BigDecimal rate) {}

    public Terms {
        allocationOverrun = List.copyOf(allocationOverrun);
    }

    /** Whether service is taken in the month. Without a season it always is. */
    public boolean inSeason(YearMonth month) {
        return season == null || season.contains(month);
    }
}
