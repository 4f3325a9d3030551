package gasbill.billing.reference;

import java.time.LocalDate;
import java.util.Map;

/**
 * What estimating a missed read draws on.
 *
 * @param readDates the day on which each cycle is read in the month
 */
public record EstimateData(Map<String, LocalDate> readDates, Weather weather) {
    public static final EstimateData NONE = new EstimateData(Map.of(), Weather.NONE);
}
