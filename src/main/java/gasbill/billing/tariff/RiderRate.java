package gasbill.billing.tariff;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * A rider's rate on one schedule from one date.
 *
 * @param rate dollars, or for {@link Unit#PERCENT} the percent as written (2.35)
 * @param source the sheet that prints it, or {@code rider-rates.csv}
 */
public record RiderRate(String rider, String schedule, LocalDate effective, BigDecimal rate, Unit unit, String source) {

    public enum Unit {
        PER_THERM,
        PER_MONTH,
        PERCENT
    }
}
