package gasbill.billing.charge;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.ContractQuantity;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import gasbill.billing.value.Timeline;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gas taken on one schedule over one period: what the monthly charges are worked out on.
 *
 * @param meters how many the customer charge is for
 * @param factor scales the monthly figures for a short or long period
 * @param versions the schedule's versions and seasons, which between them cover the period
 * @param atOpeningRates whether the first day's rates stand for the whole period
 * @param quantities the account's other quantities, by name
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
        Map<String, Fraction> quantities,
        Origin origin) {

    public BillingDeterminants(
            Schedule schedule,
            BillingPeriod period,
            Therms therms,
            int meters,
            Fraction factor,
            List<Timeline.Span<RateVersion>> versions,
            Origin origin) {
        this(schedule, period, therms, meters, factor, versions, false, Map.of(), origin);
    }

    /** @throws Hold if the period starts before the schedule's first rates */
    public static BillingDeterminants of(
            TariffBook book, Schedule schedule, BillingPeriod period, Therms therms, Origin origin) {
        RateVersion opening = versionOn(period.start(), schedule, origin);
        Fraction factor =
                book.rulesOf(schedule.state(), period.start()).proration().factor(period);
        return new BillingDeterminants(
                schedule, period, rounded(therms, opening), 1, factor, schedule.ratesIn(period), origin);
    }

    /** A normal month of a season, priced wholly at the rates of one day. */
    public static BillingDeterminants ofNormalMonth(
            TariffBook book, Schedule schedule, LocalDate day, YearMonth season, Therms therms, Origin origin) {
        var period = new BillingPeriod(
                day,
                day.plusDays(book.rulesOf(schedule.state(), day).proration().standardDays()));
        RateVersion version = versionOn(day, schedule, origin).in(season);
        return new BillingDeterminants(
                schedule,
                period,
                rounded(therms, version),
                1,
                Fraction.ONE,
                List.of(new Timeline.Span<>(period, version)),
                true,
                Map.of(),
                origin);
    }

    public BillingDeterminants forMeters(int count) {
        return new BillingDeterminants(
                schedule, period, therms, count, factor, versions, atOpeningRates, quantities, origin);
    }

    /** With the account's quantities that are in force on the period's first day. */
    public BillingDeterminants forQuantitiesOf(AccountInput input) {
        Map<String, Fraction> inForce = new HashMap<>();
        for (ContractQuantity row : input.all(ContractQuantity.class)) {
            if (!row.effective().isAfter(period.start())) {
                inForce.put(row.name(), row.quantity().exact());
            }
        }
        return forQuantities(inForce);
    }

    public BillingDeterminants forQuantities(Map<String, Fraction> others) {
        return new BillingDeterminants(
                schedule, period, therms, meters, factor, versions, atOpeningRates, others, origin);
    }

    /** For part of a month, which takes that part of all that is charged by the month. */
    public BillingDeterminants scaledBy(Fraction part) {
        Map<String, Fraction> scaled = new HashMap<>(quantities);
        scaled.replaceAll((name, quantity) -> quantity.times(part));
        return new BillingDeterminants(
                schedule, period, therms, meters, part, versions, atOpeningRates, scaled, origin);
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
        DaySplit split = split(Lists.map(versions, Timeline.Span::period));
        for (Timeline.Span<RateVersion> span : versions) {
            lines.addAll(new BaseCharge(this, span, split).lines());
        }
        return lines;
    }

    /** An invoice of these lines, before tax. */
    public Invoice invoice(YearMonth month, String account, Invoice.Kind kind, List<Line> lines) {
        return Invoice.of(month, account, kind, schedule.number(), period, therms, factor, lines)
                .in(schedule.unit());
    }

    DaySplit split(List<BillingPeriod> parts) {
        return new DaySplit(period, parts, versions.get(0).value().rounding().split());
    }

    private static RateVersion versionOn(LocalDate day, Schedule schedule, Origin origin) {
        return schedule.versions()
                .on(day)
                .orElseThrow(() -> new Hold(
                        ProblemKind.NO_RATE,
                        origin,
                        "Schedule %s has no rates for %s. Correct the period, or add the earlier version with --tariffs."
                                .formatted(schedule.number(), day)));
    }

    private static Therms rounded(Therms therms, RateVersion version) {
        Integer decimals = version.rounding().usage();
        return decimals == null ? therms : new Therms(therms.exact().round(decimals));
    }
}
