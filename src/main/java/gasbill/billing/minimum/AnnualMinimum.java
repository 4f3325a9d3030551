package gasbill.billing.minimum;

import gasbill.billing.account.PastBill;
import gasbill.billing.invoice.Line;
import gasbill.billing.rating.Supply;
import gasbill.billing.tariff.Proration;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Exact;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import java.time.YearMonth;

/** Therms short of the year's requirement, charged on the year's last bill. */
final class AnnualMinimum {
    private AnnualMinimum() {}

    static Outcome of(TariffBook book, Tenure tenure, Terms.AnnualMinimum minimum) {
        Year year = tenure.yearOf(minimum);
        Exact required = required(book, year, minimum);
        Therms used = year.therms();
        var progress = new Progress(
                Progress.Measure.THERMS, year.first(), year.last(), required.shown(3), used.value(), minimum.rate());
        if (!year.endsNow()) {
            return new Outcome(null, progress);
        }
        year.requireWhole();
        Exact deficiency = required.minus(used.exact());
        if (!deficiency.isPositive()) {
            return new Outcome(null, progress);
        }
        String description =
                "Annual minimum: " + Numbers.grouped(required.shown(3)) + " therms less " + used.display() + " used";
        Line.Source source = Line.Source.of(tenure.supply().terms());
        return new Outcome(
                Line.perTherm(Line.ANNUAL_MINIMUM, description, deficiency, minimum.rate(), source), progress);
    }

    static Exact required(TariffBook book, Year year, Terms.AnnualMinimum minimum) {
        Exact required = minimum.therms().exact();
        Terms.PeakMultiple peak = minimum.peak();
        if (peak != null) {
            Supply supply = year.tenure().supply();
            Proration proration = book.rulesOf(
                            supply.schedule().state(), supply.period().start())
                    .proration();
            for (PastBill bill : year.earlierBills()) {
                required = required.max(multiple(peak, proration, bill.month(), bill.period(), bill.therms()));
            }
            required = required.max(multiple(peak, proration, year.tenure().month(), supply.period(), supply.therms()));
        }
        return required.times(year.share());
    }

    /** Only a normal month of the peak season counts, taken as if it had the standard number of days. */
    private static Exact multiple(
            Terms.PeakMultiple peak, Proration proration, YearMonth month, BillingPeriod period, Therms therms) {
        return peak.months().contains(month) && proration.isNormal(period)
                ? Exact.ratio(proration.standardDays(), period.days())
                        .times(therms.value())
                        .times(peak.times())
                : Exact.ZERO;
    }
}
