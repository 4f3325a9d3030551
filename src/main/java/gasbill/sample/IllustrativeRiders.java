package gasbill.sample;

import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Makes up the rider rates that the book lacks, at sizes that give believable bills. */
final class IllustrativeRiders {

    private static final BigDecimal MINOR = new BigDecimal("0.00080");
    private static final String PERCENT_RIDER = "469";
    private static final Set<String> GAS_COST = Set.of("461", "150");

    private IllustrativeRiders() {}

    static List<RiderRate> missingFrom(TariffBook book, YearMonth last, SeededRandom random) {
        List<RiderRate> rates = new ArrayList<>();
        for (Schedule schedule : book.schedules().values()) {
            LocalDate start = schedule.versions().entries().firstKey();
            schedule.versions().values().stream()
                    .flatMap(version -> version.riders().stream())
                    .distinct()
                    .filter(rider ->
                            book.ratesOf(rider, schedule.number()).on(start).isEmpty())
                    .forEach(rider -> rates.addAll(ratesOf(rider, schedule, last, random)));
        }
        return rates;
    }

    /** The cost of gas is reset each November, and a customer who brings its own gas pays next to none of it. */
    private static List<RiderRate> ratesOf(String rider, Schedule schedule, YearMonth last, SeededRandom random) {
        boolean ownGas = schedule.isTransport() && GAS_COST.contains(rider);
        BigDecimal rate = ownGas ? MINOR : usualRate(rider);
        LocalDate start = schedule.versions().entries().firstKey();
        List<RiderRate> rates = new ArrayList<>(List.of(rate(rider, schedule, start, rate)));
        if (GAS_COST.contains(rider) && !ownGas) {
            YearMonth november = YearMonth.of(start.getYear(), Month.NOVEMBER);
            for (; !november.isAfter(last); november = november.plusYears(1)) {
                BigDecimal change =
                        BigDecimal.valueOf(92 + random.of(november.getYear()).below(20), 2);
                BigDecimal reset = rate.multiply(change).setScale(5, RoundingMode.HALF_UP);
                if (november.atDay(1).isAfter(start)) {
                    rates.add(rate(rider, schedule, november.atDay(1), reset));
                }
            }
        }
        return rates;
    }

    private static BigDecimal usualRate(String rider) {
        return switch (rider) {
            case "461" -> new BigDecimal("0.24800");
            case "462" -> new BigDecimal("0.01150");
            case PERCENT_RIDER -> new BigDecimal("2.35");
            case "474" -> new BigDecimal("-0.01200");
            case "478" -> new BigDecimal("0.02100");
            case "493" -> new BigDecimal("0.00440");
            case "150" -> new BigDecimal("0.26500");
            case "155" -> new BigDecimal("-0.00900");
            case "191" -> new BigDecimal("0.01600");
            case "192" -> new BigDecimal("0.01400");
            default -> MINOR;
        };
    }

    private static RiderRate rate(String rider, Schedule schedule, LocalDate effective, BigDecimal rate) {
        RiderRate.Unit unit = rider.equals(PERCENT_RIDER) ? RiderRate.Unit.PERCENT : RiderRate.Unit.PER_THERM;
        return new RiderRate(rider, schedule.number(), effective, rate, unit, "Illustrative");
    }
}
