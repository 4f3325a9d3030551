package gasbill.billing.rating;

import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.tariff.Version;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Exact;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import gasbill.billing.value.Timeline;
import java.util.ArrayList;
import java.util.List;

/**
 * Therms taken on one schedule over one period: what the monthly charges are worked out on.
 *
 * @param factor scales the monthly figures for a short or long period
 * @param versions the schedule's versions, which between them cover the period
 * @param origin the row to name if the period cannot be rated
 */
public record Supply(
        Schedule schedule,
        BillingPeriod period,
        Therms therms,
        Exact factor,
        List<Timeline.Span<Version>> versions,
        Origin origin) {

    /** @throws Hold if the period starts before the schedule's first rates */
    public static Supply of(TariffBook book, Schedule schedule, BillingPeriod period, Therms therms, Origin origin) {
        if (schedule.versions().on(period.start()).isEmpty()) {
            throw new Hold(
                    "no_rate",
                    origin,
                    "Schedule %s has no rates for %s. Correct the period, or add the earlier version with --tariffs."
                            .formatted(schedule.number(), period.start()));
        }
        Exact factor =
                book.rulesOf(schedule.state(), period.start()).proration().factor(period);
        return new Supply(schedule, period, therms, factor, schedule.versions().spans(period), origin);
    }

    public Terms terms() {
        return schedule.termsOn(period.start());
    }

    /** The part's share of the period, by days. */
    public Exact shareOf(BillingPeriod part) {
        return Exact.ratio(part.days(), period.days());
    }

    /** The customer charge and base lines. */
    public List<Line> baseRevenue() {
        List<Line> lines = new ArrayList<>();
        for (Timeline.Span<Version> span : versions) {
            CustomerCharge.line(this, span).ifPresent(lines::add);
        }
        for (Timeline.Span<Version> span : versions) {
            lines.addAll(BaseCharge.lines(this, span));
        }
        return lines;
    }
}
