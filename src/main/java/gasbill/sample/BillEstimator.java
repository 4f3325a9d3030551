package gasbill.sample;

import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.RateVersion.Block;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Estimates the bills of one schedule in one month, so that the made-up payments and history have a likely size. */
final class BillEstimator {
    final Schedule schedule;
    final Terms terms;
    final boolean inSeason;
    private final double customerCharge;
    private final List<Block> blocks;
    private final double ridersPerTherm;
    private final double ridersPerMonth;
    private final double ridersPercent;

    BillEstimator(TariffBook book, Schedule schedule, YearMonth month) {
        LocalDate day = month.atDay(1);
        RateVersion version = schedule.versions().onOrFirst(day).orElseThrow();
        this.schedule = schedule;
        this.terms = schedule.termsOn(day);
        this.inSeason = terms.inSeason(month);
        this.customerCharge = dollars(version.customerCharge()) + 30 * dollars(version.customerChargePerDay());
        this.blocks = version.blocks();
        Map<RiderRate.Unit, Double> riders = new EnumMap<>(RiderRate.Unit.class);
        for (String rider : version.riders()) {
            book.ratesOf(rider, schedule.number())
                    .onOrFirst(day)
                    .ifPresent(rate -> riders.merge(rate.unit(), rate.rate().doubleValue(), Double::sum));
        }
        this.ridersPerTherm = riders.getOrDefault(RiderRate.Unit.PER_THERM, 0.0);
        this.ridersPerMonth = riders.getOrDefault(RiderRate.Unit.PER_MONTH, 0.0);
        this.ridersPercent = riders.getOrDefault(RiderRate.Unit.PERCENT, 0.0);
    }

    private static double dollars(@Nullable BigDecimal charge) {
        return charge == null ? 0 : charge.doubleValue();
    }

    boolean needsDailyGas() {
        return schedule.isTransport() || !terms.allocationOverrun().isEmpty();
    }

    double base(double therms) {
        double base = 0;
        double left = therms;
        for (Block block : blocks) {
            double inBlock = block.therms() == null
                    ? left
                    : Math.min(left, block.therms().value().doubleValue());
            base += inBlock * block.rate().doubleValue();
            left -= inBlock;
        }
        return base;
    }

    double baseRevenue(double therms) {
        return customerCharge + base(therms);
    }

    double beforeTax(double therms) {
        return (baseRevenue(therms) + ridersPerMonth + ridersPerTherm * therms) * (1 + ridersPercent / 100);
    }
}
