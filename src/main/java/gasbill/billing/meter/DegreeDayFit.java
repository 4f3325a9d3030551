package gasbill.billing.meter;

import gasbill.billing.value.Fraction;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * An account's daily use as a straight line on heating degree days, below the base temperature that fits it best. This
 * is the only floating point in billing. Its figures are rounded here, and the estimate is worked out from them exactly.
 *
 * @param baseLoad therms a day in warm weather
 */
record DegreeDayFit(int baseTemperature, BigDecimal baseLoad, BigDecimal thermsPerDegreeDay) {
    private static final int COLDEST_BASE = 50;
    private static final int WARMEST_BASE = 72;
    private static final int FEWEST_BILLS = 6;
    private static final double LEAST_R_SQUARED = 0.7;
    private static final int DECIMALS = 4;

    /** @param tenths the period's mean temperatures that are on record, in tenths of a degree */
    @SuppressWarnings("ArrayRecordComponent") // Observations are never compared.
    record Observation(Fraction thermsPerDay, int[] tenths) {}

    /** Empty where there are too few bills, or the weather explains too little of them. */
    static Optional<DegreeDayFit> of(List<Observation> bills) {
        if (bills.size() < FEWEST_BILLS) {
            return Optional.empty();
        }
        double[] use = bills.stream()
                .mapToDouble(bill -> bill.thermsPerDay().round(6).doubleValue())
                .toArray();
        DegreeDayFit best = null;
        double bestFit = LEAST_R_SQUARED;
        for (int base = COLDEST_BASE; base <= WARMEST_BASE; base++) {
            SimpleRegression line = new SimpleRegression();
            for (int n = 0; n < use.length; n++) {
                int[] tenths = bills.get(n).tenths();
                line.addData(tenthsBelow(base, tenths) / (10.0 * tenths.length), use[n]);
            }
            if (line.getSlope() > 0 && line.getRSquare() > bestFit) {
                bestFit = line.getRSquare();
                best = new DegreeDayFit(base, rounded(line.getIntercept()), rounded(line.getSlope()));
            }
        }
        return Optional.ofNullable(best);
    }

    /** A day that is not on record counts as the average of the others. */
    BigDecimal degreeDays(int days, int[] tenths) {
        return Fraction.ratio(tenthsBelow(baseTemperature, tenths) * days, 10L * tenths.length)
                .round(1);
    }

    private static long tenthsBelow(int base, int[] tenths) {
        long sum = 0;
        for (int temperature : tenths) {
            sum += Math.max(0, 10 * base - temperature);
        }
        return sum;
    }

    private static BigDecimal rounded(double figure) {
        return BigDecimal.valueOf(figure).setScale(DECIMALS, RoundingMode.HALF_UP);
    }
}
