package gasbill.billing.charge;

import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import gasbill.billing.value.Timeline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Therms taken on one schedule over one period: what the monthly charges are worked out on.
 *
 * @param meters how many the customer charge is for
 * @param factor scales the monthly figures for a short or long period
 * @param versions the schedule's versions, which between them cover the period
 * @param atOpeningRates whether the first day's rates stand for the whole period
 * @param origin the row to name if the period cannot be rated
 */
public record BillingDeterminants(
        Schedule schedule,
        BillingPeriod period,
        Therms therms,
        int meters,
        Fraction factor,
        List<Timeline.Span<RateVersion>> versions,
        boolean atOpeningRates,
        Origin origin) {

    public BillingDeterminants(
            Schedule schedule,
            BillingPeriod period,
            Therms therms,
            int meters,
            Fraction factor,
            List<Timeline.Span<RateVersion>> versions,
            Origin origin) {
        this(schedule, period, therms, meters, factor, versions, false, origin);
    }

    /** @throws Hold if the period starts before the schedule's first rates */
    public static BillingDeterminants of(
            TariffBook book, Schedule schedule, BillingPeriod period, Therms therms, Origin origin) {
        if (schedule.versions().on(period.start()).isEmpty()) {
            throw new Hold(
                    ProblemKind.NO_RATE,
                    origin,
                    "Schedule %s has no rates for %s. Correct the period, or add the earlier version with --tariffs."
                            .formatted(schedule.number(), period.start()));
        }
        Fraction factor =
                book.rulesOf(schedule.state(), period.start()).proration().factor(period);
        return new BillingDeterminants(
                schedule, period, therms, 1, factor, schedule.versions().spans(period), origin);
    }

    /** A normal month, priced wholly at the rates of one day. */
    public static BillingDeterminants ofNormalMonth(
            TariffBook book, Schedule schedule, LocalDate day, Therms therms, Origin origin) {
        var period = new BillingPeriod(
                day,
                day.plusDays(book.rulesOf(schedule.state(), day).proration().standardDays()));
        RateVersion version =
                of(book, schedule, period, therms, origin).versions.get(0).value();
        return new BillingDeterminants(
                schedule, period, therms, 1, Fraction.ONE, List.of(new Timeline.Span<>(period, version)), true, origin);
    }

    public BillingDeterminants forMeters(int count) {
        return new BillingDeterminants(schedule, period, therms, count, factor, versions, atOpeningRates, origin);
    }

    public BillingDeterminants scaledBy(Fraction other) {
        return new BillingDeterminants(schedule, period, therms, meters, other, versions, atOpeningRates, origin);
    }

    public BillingDeterminants forTherms(Therms used) {
        return new BillingDeterminants(schedule, period, used, meters, factor, versions, atOpeningRates, origin);
    }

    public Terms terms() {
        return schedule.termsOn(period.start());
    }

    /** The part's share of the period, by days. */
    public Fraction shareOf(BillingPeriod part) {
        return Fraction.ratio(part.days(), period.days());
    }

    /** The customer charge and base lines. */
    public List<Line> baseRevenue() {
        List<Line> lines = new ArrayList<>();
        for (Timeline.Span<RateVersion> span : versions) {
            CustomerCharge.line(this, span).ifPresent(lines::add);
        }
        for (Timeline.Span<RateVersion> span : versions) {
            lines.addAll(BaseCharge.lines(this, span));
        }
        return lines;
    }
}
