package gasbill.billing.charge;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.RiderBasis;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Timeline;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The adjustments that a schedule's version lists: by the therm, by the month, or as a percent of other lines. */
public final class Riders {
    private Riders() {}

    /** A rider that applies on a day and has no rate for it. */
    public record Missing(String rider, String schedule, LocalDate day) {

        public Problem problem() {
            return new Problem(
                    ProblemKind.MISSING_RIDER_RATE,
                    Origin.of("rider-rates.csv"),
                    "Rider %s has no rate on schedule %s for %s. Add a row effective on or before that day; if the rate is zero, say so with 0."
                            .formatted(rider, schedule, day));
        }
    }

    /** The riders that lack a rate somewhere in the period, each with the first such day. */
    public static List<Missing> missing(TariffBook book, Schedule schedule, BillingPeriod period) {
        List<Missing> missing = new ArrayList<>();
        for (Timeline.Span<RateVersion> span : schedule.versions().spans(period)) {
            for (String rider : span.value().riders()) {
                if (book.ratesOf(rider, schedule.number())
                        .on(span.period().start())
                        .isEmpty()) {
                    missing.add(
                            new Missing(rider, schedule.number(), span.period().start()));
                }
            }
        }
        return missing;
    }

    /** The days on which a rider is listed, on one basis. */
    private record Listing(BillingPeriod days, RiderBasis basis) {}

    /** A rider at one rate, and how the period is shared between that rate and the rider's others. */
    private record InForce(RiderRate rate, BillingPeriod days, RiderBasis basis, DaySplit split) {}

    /** @param charges the customer charge, base and minimum */
    static List<Line> lines(TariffBook book, BillingDeterminants determinants, List<Line> charges) {
        List<InForce> riders = inForce(book, determinants);
        List<Line> lines = new ArrayList<>(charges);
        for (InForce rider : riders) {
            if (rider.rate().unit() == RiderRate.Unit.PER_MONTH) {
                lines.add(line(book, determinants, rider, determinants.factor(), Line.Unit.MONTH));
            } else if (rider.rate().unit() == RiderRate.Unit.PER_THERM) {
                Fraction gas = gasOf(rider, determinants);
                if (gas.isPositive()) {
                    lines.add(line(book, determinants, rider, gas, Line.Unit.THERM));
                }
            }
        }
        Money usual = Money.sum(lines, Line::amount);
        for (InForce rider : riders) {
            if (rider.rate().unit() == RiderRate.Unit.PERCENT) {
                List<String> named = rider.basis().of();
                Money dollars = named.isEmpty()
                        ? usual
                        : Money.sum(lines, line -> named.contains(line.code()) ? line.amount() : Money.ZERO);
                lines.add(line(book, determinants, rider, Fraction.of(dollars.toDecimal()), Line.Unit.DOLLAR));
            }
        }
        return lines.subList(charges.size(), lines.size());
    }

    private static Fraction gasOf(InForce rider, BillingDeterminants determinants) {
        String name = rider.basis().per();
        Fraction quantity = name.isEmpty()
                ? determinants.therms().exact()
                : determinants.quantities().get(name);
        if (quantity == null) {
            throw new Hold(
                    ProblemKind.MISSING_QUANTITY,
                    Origin.of("quantities.csv"),
                    "Rider %s is charged on the quantity %s, and the account has none for %s. Add a row effective on or before that day; if it is zero, say so with 0."
                            .formatted(
                                    rider.rate().rider(),
                                    name,
                                    determinants.period().start()));
        }
        return quantity;
    }

    private static Line line(
            TariffBook book, BillingDeterminants determinants, InForce rider, Fraction quantity, Line.Unit unit) {
        RiderRate rate = rider.rate();
        String name = book.riderName(determinants.schedule().state(), rate.rider());
        var source = new Line.Source(rate.source(), rate.effective());
        DaySplit split = rider.split();
        Line line = unit == Line.Unit.THERM
                ? Line.of(
                        ChargeKind.RIDER,
                        split.describe(name, rider.days()),
                        split.quantity(quantity, rider.days()),
                        unit,
                        rate.rate(),
                        split.share(rider.days()),
                        source)
                : Line.of(
                        ChargeKind.RIDER,
                        name,
                        quantity,
                        unit,
                        unit == Line.Unit.DOLLAR ? rate.rate().movePointLeft(2) : rate.rate(),
                        determinants.shareOf(rider.days()),
                        source);
        return line.forRider(rate.rider());
    }

    private static List<InForce> inForce(TariffBook book, BillingDeterminants determinants) {
        List<InForce> inForce = new ArrayList<>();
        String schedule = determinants.schedule().number();
        listings(determinants).forEach((rider, listings) -> {
            Timeline<RiderRate> rates = book.ratesOf(rider, schedule);
            // The split reads its parts only once all of them have been added.
            List<BillingPeriod> parts = new ArrayList<>(2);
            DaySplit split = determinants.split(parts);
            for (Listing listing : listings) {
                BillingPeriod days = listing.days();
                RiderRate opening = rates.on(days.start())
                        .orElseThrow(() -> new Hold(new Missing(rider, schedule, days.start()).problem()));
                for (Timeline.Span<RiderRate> span : determinants.atOpeningRates()
                        ? List.of(new Timeline.Span<>(days, opening))
                        : rates.spans(days)) {
                    parts.add(span.period());
                    inForce.add(new InForce(span.value(), span.period(), listing.basis(), split));
                }
            }
        });
        return inForce;
    }

    /** A new version or season splits no rider that stays listed on the same basis. */
    private static Map<String, Deque<Listing>> listings(BillingDeterminants determinants) {
        Map<String, Deque<Listing>> listed = new LinkedHashMap<>();
        for (Timeline.Span<RateVersion> span : determinants.versions()) {
            for (String rider : span.value().riders()) {
                Deque<Listing> listings = listed.computeIfAbsent(rider, key -> new ArrayDeque<>(1));
                RiderBasis basis = span.value().basisOf(rider);
                Listing last = listings.peekLast();
                boolean continues = last != null
                        && last.days().end().equals(span.period().start())
                        && last.basis().uncited().equals(basis.uncited());
                listings.add(new Listing(
                        continues ? listings.removeLast().days().span(span.period()) : span.period(), basis));
            }
        }
        return listed;
    }
}
