package gasbill.billing.charge;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.RateVersion;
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

/** The adjustments that a schedule's version lists: by the therm, by the month, or as a percent of the rest. */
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

    /** @param charges the rounded customer charge, base and minimum */
    public static List<Line> lines(TariffBook book, BillingDeterminants determinants, Money charges) {
        List<Timeline.Span<RiderRate>> rates = ratesInForce(book, determinants);
        List<Line> lines = new ArrayList<>();
        for (Timeline.Span<RiderRate> span : rates) {
            RiderRate.Unit unit = span.value().unit();
            if (unit == RiderRate.Unit.PER_MONTH) {
                lines.add(line(book, determinants, span, determinants.factor(), Line.Unit.MONTH));
            } else if (unit == RiderRate.Unit.PER_THERM
                    && !determinants.therms().isZero()) {
                lines.add(line(book, determinants, span, determinants.therms().exact(), Line.Unit.THERM));
            }
        }
        Fraction dollars =
                Fraction.of(charges.plus(Money.sum(lines, Line::amount)).toDecimal());
        for (Timeline.Span<RiderRate> span : rates) {
            if (span.value().unit() == RiderRate.Unit.PERCENT) {
                lines.add(line(book, determinants, span, dollars, Line.Unit.DOLLAR));
            }
        }
        return lines;
    }

    private static Line line(
            TariffBook book,
            BillingDeterminants determinants,
            Timeline.Span<RiderRate> span,
            Fraction quantity,
            Line.Unit unit) {
        RiderRate rate = span.value();
        return Line.of(
                        ChargeKind.RIDER,
                        book.riderName(determinants.schedule().state(), rate.rider()),
                        quantity,
                        unit,
                        unit == Line.Unit.DOLLAR ? rate.rate().movePointLeft(2) : rate.rate(),
                        determinants.shareOf(span.period()),
                        new Line.Source(rate.source(), rate.effective()))
                .forRider(rate.rider());
    }

    private static List<Timeline.Span<RiderRate>> ratesInForce(TariffBook book, BillingDeterminants determinants) {
        List<Timeline.Span<RiderRate>> rates = new ArrayList<>();
        String schedule = determinants.schedule().number();
        listedPeriods(determinants).forEach((rider, periods) -> {
            Timeline<RiderRate> timeline = book.ratesOf(rider, schedule);
            for (BillingPeriod period : periods) {
                RiderRate opening = timeline.on(period.start())
                        .orElseThrow(() -> new Hold(new Missing(rider, schedule, period.start()).problem()));
                rates.addAll(
                        determinants.atOpeningRates()
                                ? List.of(new Timeline.Span<>(period, opening))
                                : timeline.spans(period));
            }
        });
        return rates;
    }

    /** A new version of the schedule splits no rider that both versions list. */
    private static Map<String, Deque<BillingPeriod>> listedPeriods(BillingDeterminants determinants) {
        Map<String, Deque<BillingPeriod>> listed = new LinkedHashMap<>();
        for (Timeline.Span<RateVersion> span : determinants.versions()) {
            for (String rider : span.value().riders()) {
                Deque<BillingPeriod> periods = listed.computeIfAbsent(rider, key -> new ArrayDeque<>(1));
                boolean continues = !periods.isEmpty()
                        && periods.getLast().end().equals(span.period().start());
                periods.add(continues ? periods.removeLast().span(span.period()) : span.period());
            }
        }
        return listed;
    }
}
