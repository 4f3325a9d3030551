package gasbill.billing.tariff;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;

/**
 * How a short or long period scales the monthly figures.
 *
 * @param shortest the fewest days of a normal month
 * @param longest the most days of a normal month
 * @param standardDays the days that any other period is measured against
 * @param proratesShort false where a short period pays a whole month's charges
 */
public record Proration(int shortest, int longest, int standardDays, boolean proratesShort) {
    public static final Proration GENERAL = new Proration(27, 35, 30, true);

    public boolean isNormal(BillingPeriod period) {
        return period.days() >= shortest && period.days() <= longest;
    }

    public Fraction factor(BillingPeriod period) {
        boolean whole = isNormal(period) || (period.days() < shortest && !proratesShort);
        return whole ? Fraction.ONE : Fraction.ratio(period.days(), standardDays);
    }
}
