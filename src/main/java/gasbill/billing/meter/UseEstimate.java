package gasbill.billing.meter;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Account;
import gasbill.billing.account.EstimateBasis;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Weather;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The therms that an account is likely to have used in a period, by the best method that its bills and the weather allow. */
public record UseEstimate(Fraction therms, EstimateBasis basis) {
    private static final int LEAST_PERCENT_OF_DAYS = 90;

    /** The gas between two actual reads. */
    private record ActualUse(BillingPeriod period, Therms therms) {
        Fraction perDay() {
            return Fraction.ratio(1, period.days()).times(therms.value());
        }
    }

    /** @throws Hold if none of the bills is in the schedule's unit */
    public static UseEstimate of(
            BillingPeriod period, PastBills past, Schedule schedule, Account account, ReferenceData reference) {
        GasUnit unit = schedule.unit();
        PastBills alike = past.inUnitOf(schedule.number(), reference.book());
        if (alike.all().isEmpty()) {
            throw new Hold(
                    ProblemKind.MIXED_UNITS,
                    account.origin(),
                    "It has no bill in " + unit.plural() + " to estimate from.");
        }
        List<ActualUse> actual = actualUse(alike);
        LocalDate yearAgo = period.start().plusDays(period.days() / 2).minusYears(1);
        return byDegreeDays(
                        period, actual, reference.weather(), account.reading().weatherStation(), unit)
                .or(() -> actual.stream()
                        .filter(use -> use.period().contains(yearAgo))
                        .findFirst()
                        .map(use -> byDailyUse(period, use, EstimateBasis.Method.YEAR_AGO, unit)))
                .orElseGet(
                        () -> byDailyUse(period, actual.get(actual.size() - 1), EstimateBasis.Method.LAST_BILL, unit));
    }

    private static Optional<UseEstimate> byDegreeDays(
            BillingPeriod period, List<ActualUse> actual, Weather weather, String station, GasUnit unit) {
        int[] tenths = weather.tenthsIn(period, station);
        if (!covers(tenths, period)) {
            return Optional.empty();
        }
        List<DegreeDayFit.Observation> bills = new ArrayList<>();
        for (ActualUse use : actual) {
            int[] then = weather.tenthsIn(use.period(), station);
            if (covers(then, use.period())) {
                bills.add(new DegreeDayFit.Observation(use.perDay(), then));
            }
        }
        return DegreeDayFit.of(bills).map(fit -> {
            BigDecimal degreeDays = fit.degreeDays(period.days(), tenths);
            BigDecimal therms = fit.baseLoad()
                    .multiply(BigDecimal.valueOf(period.days()))
                    .add(fit.thermsPerDegreeDay().multiply(degreeDays));
            String arithmetic = "%s a day × %s + %s × %s degree days below %s °F = %s%s, by a line fitted to %s"
                    .formatted(
                            unit.of(fit.baseLoad()),
                            Numbers.count(period.days(), "day"),
                            unit.of(fit.thermsPerDegreeDay()),
                            Numbers.grouped(degreeDays),
                            fit.baseTemperature(),
                            unit.of(new Therms(therms)),
                            therms.signum() < 0 ? ", taken as none" : "",
                            Numbers.count(bills.size(), "bill"));
            return new UseEstimate(
                    Fraction.of(therms).max(Fraction.ZERO),
                    new EstimateBasis(EstimateBasis.Method.DEGREE_DAYS, arithmetic));
        });
    }

    private static UseEstimate byDailyUse(
            BillingPeriod period, ActualUse use, EstimateBasis.Method method, GasUnit unit) {
        Fraction therms = use.perDay().times(BigDecimal.valueOf(period.days()));
        String arithmetic = "%s from %s × %s/%s days = %s"
                .formatted(
                        unit.of(use.therms()),
                        use.period(),
                        period.days(),
                        use.period().days(),
                        unit.of(therms.shown(3)));
        return new UseEstimate(therms, new EstimateBasis(method, arithmetic));
    }

    /** An estimated bill counts together with the actual one that made up for it. With no actual read, the estimates are all there is. */
    private static List<ActualUse> actualUse(PastBills past) {
        List<ActualUse> actual = new ArrayList<>();
        ActualUse open = null;
        for (PastBill bill : past.all()) {
            open = open == null
                    ? new ActualUse(bill.period(), bill.metered())
                    : new ActualUse(
                            open.period().span(bill.period()), open.therms().plus(bill.metered()));
            if (!bill.estimated()) {
                actual.add(open);
                open = null;
            }
        }
        return actual.isEmpty() ? List.of(requireNonNull(open)) : actual;
    }

    private static boolean covers(int[] tenths, BillingPeriod period) {
        return 100 * tenths.length >= LEAST_PERCENT_OF_DAYS * period.days();
    }
}
