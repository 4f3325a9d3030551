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
import gasbill.billing.value.Lists;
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
import java.util.Optional;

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

    /** The days on which a rider is charged at one rate, on one basis. */
    private record Part(RiderRate rate, BillingPeriod days, RiderBasis basis) {}

    /** @param charges the customer charge, base and minimum */
    static List<Line> lines(TariffBook book, BillingDeterminants determinants, List<Line> charges) {
        List<Line> lines = new ArrayList<>(charges);
        List<Part> percents = new ArrayList<>(1);
        listings(determinants).forEach((rider, listings) -> {
            List<Part> parts = partsOf(book, determinants, rider, listings);
            for (Part part : parts) {
                if (part.rate().unit() == RiderRate.Unit.PER_THERM) {
                    onGas(book, determinants, part, determinants.split(Lists.map(parts, Part::days)))
                            .ifPresent(lines::add);
                } else if (part.rate().unit() == RiderRate.Unit.PER_MONTH) {
                    lines.add(byDays(book, determinants, part, determinants.factor(), Line.Unit.MONTH));
                } else {
                    percents.add(part);
                }
            }
        });
        Money usual = Money.sum(lines, Line::amount);
        for (Part part : percents) {
            List<String> named = part.basis().of();
            Money dollars = named.isEmpty()
                    ? usual
                    : Money.sum(lines, line -> named.contains(line.code()) ? line.amount() : Money.ZERO);
            lines.add(byDays(book, determinants, part, Fraction.of(dollars.toDecimal()), Line.Unit.DOLLAR));
        }
        return lines.subList(charges.size(), lines.size());
    }

    private static Fraction gasOf(Part part, BillingDeterminants determinants) {
        String name = part.basis().per();
        Fraction quantity = name.isEmpty()
                ? determinants.therms().exact()
                : determinants.quantities().get(name);
        if (quantity == null) {
            throw new Hold(
                    ProblemKind.MISSING_QUANTITY,
                    Origin.of("quantities.csv"),
                    "Rider %s is charged on the quantity %s, and the account has none for %s. Add a row effective on or before that day; if it is zero, say so with 0."
                            .formatted(
                                    part.rate().rider(),
                                    name,
                                    determinants.period().start()));
        }
        return quantity;
    }

    private static Optional<Line> onGas(TariffBook book, BillingDeterminants determinants, Part part, DaySplit split) {
        Fraction gas = gasOf(part, determinants);
        if (!gas.isPositive()) {
            return Optional.empty();
        }
        RiderRate rate = part.rate();
        return Optional.of(Line.of(
                        ChargeKind.RIDER,
                        split.describe(nameOf(book, determinants, rate), part.days()),
                        split.quantity(gas, part.days()),
                        Line.Unit.THERM,
                        rate.rate(),
                        split.share(part.days()),
                        Line.Source.of(rate))
                .forRider(rate.rider()));
    }

    /** A line of months or of dollars, which is always shared exactly by days. */
    private static Line byDays(
            TariffBook book, BillingDeterminants determinants, Part part, Fraction quantity, Line.Unit unit) {
        RiderRate rate = part.rate();
        return Line.of(
                        ChargeKind.RIDER,
                        nameOf(book, determinants, rate),
                        quantity,
                        unit,
                        unit == Line.Unit.DOLLAR ? rate.rate().movePointLeft(2) : rate.rate(),
                        determinants.shareOf(part.days()),
                        Line.Source.of(rate))
                .forRider(rate.rider());
    }

    private static String nameOf(TariffBook book, BillingDeterminants determinants, RiderRate rate) {
        return book.riderName(determinants.schedule().state(), rate.rider());
    }

    private static List<Part> partsOf(
            TariffBook book, BillingDeterminants determinants, String rider, Deque<Listing> listings) {
        String schedule = determinants.schedule().number();
        Timeline<RiderRate> rates = book.ratesOf(rider, schedule);
        List<Part> parts = new ArrayList<>(1);
        for (Listing listing : listings) {
            BillingPeriod days = listing.days();
            RiderRate opening = rates.on(days.start())
                    .orElseThrow(() -> new Hold(new Missing(rider, schedule, days.start()).problem()));
            if (determinants.atOpeningRates()) {
                parts.add(new Part(opening, days, listing.basis()));
            } else {
                rates.spans(days).forEach(span -> parts.add(new Part(span.value(), span.period(), listing.basis())));
            }
        }
        return parts;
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
