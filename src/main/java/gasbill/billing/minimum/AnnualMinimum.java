package gasbill.billing.minimum;

import gasbill.billing.account.PastBill;
import gasbill.billing.charge.BillingDeterminants;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.Proration;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Therms;
import java.time.YearMonth;

/** Therms short of the year's requirement, charged on the year's last bill. */
final class AnnualMinimum {
    private AnnualMinimum() {}

    static MinimumCharge of(TariffBook book, TimeOnSchedule onSchedule, Terms.AnnualMinimum minimum) {
        MinimumYear year = onSchedule.yearOf(minimum);
        Fraction required = required(book, year, minimum);
        Therms used = year.therms();
        var progress = new MinimumProgress(
                MinimumProgress.Measure.THERMS,
                year.first(),
                year.last(),
                required.shown(3),
                used.value(),
                minimum.rate());
        if (!year.endsNow()) {
            return new MinimumCharge(null, progress);
        }
        year.requireWhole();
        Fraction deficiency = required.minus(used.exact());
        if (!deficiency.isPositive()) {
            return new MinimumCharge(null, progress);
        }
        String description =
                "Annual minimum: " + onSchedule.unit().of(required.shown(3)) + " less " + used.display() + " used";
        Line.Source source = Line.Source.of(onSchedule.determinants().terms());
        return new MinimumCharge(
                Line.perTherm(ChargeKind.ANNUAL_MINIMUM, description, deficiency, minimum.rate(), source), progress);
    }

    static Fraction required(TariffBook book, MinimumYear year, Terms.AnnualMinimum minimum) {
        Fraction required = minimum.therms().exact();
        Terms.PeakMultiple peak = minimum.peak();
        if (peak != null) {
            BillingDeterminants determinants = year.onSchedule().determinants();
            Proration proration = book.rulesOf(
                            determinants.schedule().state(),
                            determinants.period().start())
                    .proration();
            for (PastBill bill : year.earlierBills()) {
                required = required.max(multiple(peak, proration, bill.month(), bill.period(), bill.therms()));
            }
            required = required.max(
                    multiple(peak, proration, year.onSchedule().month(), determinants.period(), determinants.therms()));
        }
        return required.times(year.share());
    }

    /** Only a normal month of the peak season counts, taken as if it had the standard number of days. */
    private static Fraction multiple(
            Terms.PeakMultiple peak, Proration proration, YearMonth month, BillingPeriod period, Therms therms) {
        return peak.months().contains(month) && proration.isNormal(period)
                ? Fraction.ratio(proration.standardDays(), period.days())
                        .times(therms.value())
                        .times(peak.times())
                : Fraction.ZERO;
    }
}
