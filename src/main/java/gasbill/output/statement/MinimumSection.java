package gasbill.output.statement;

import gasbill.billing.Bill;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import gasbill.output.format.DisplayFormat;
import java.math.BigDecimal;

/** How far the account has come toward an annual or seasonal minimum, so that the charge is never a surprise. */
final class MinimumSection {

    private MinimumSection() {}

    static void add(Bill bill, MinimumProgress progress, StatementRows rows) {
        boolean seasonal = progress.measure() == MinimumProgress.Measure.SEASON_DOLLARS;
        String span = DisplayFormat.month(progress.first()) + " to " + DisplayFormat.month(progress.last());
        rows.section("notes", seasonal ? "Your seasonal minimum" : "Your annual minimum", "");
        BigDecimal required = progress.required();
        String against = progress.reached().compareTo(required) > 0 ? ", past the minimum of " : " of ";
        rows.add("progress")
                .with("label", measured(progress, progress.reached()) + against + measured(progress, required))
                .with("share", required.signum() > 0 ? progress.reached().doubleValue() / required.doubleValue() : 1d)
                .with("dates", span)
                .with("text", outlook(bill, progress));
    }

    private static String outlook(Bill bill, MinimumProgress progress) {
        BigDecimal gap = progress.required().subtract(progress.reached());
        boolean more = bill.month().isBefore(progress.last()) && !Heading.isFinal(bill);
        if (progress.measure() == MinimumProgress.Measure.ACCUMULATING_DOLLARS) {
            String billed = "are " + dollars(gap) + " short, which has been billed"
                    + (more ? " and can still be earned back." : ".");
            return "Monthly minimums add up over the contract year, so a strong month makes up for a weak one. "
                    + "Your customer and delivery charges " + (gap.signum() > 0 ? billed : "cover them.");
        }
        if (gap.signum() <= 0) {
            return "You have reached the minimum" + (more ? " as it stands now." : ".");
        }
        BigDecimal rate = progress.rate();
        String atRate = rate == null ? "" : " at " + Numbers.price(rate) + " a therm";
        if (!more) {
            return "You ended " + measured(progress, gap) + " short"
                    + (ChargesSection.include(bill, ChargeKind.ANNUAL_MINIMUM)
                            ? ", which this statement charges" + atRate + "."
                            : ".");
        }
        return "You have " + measured(progress, gap) + (rate == null ? " of delivery charges" : "")
                + " to go. Whatever is still short will be charged" + atRate + " on your "
                + DisplayFormat.month(progress.last()) + " bill: " + dollars(rate == null ? gap : gap.multiply(rate))
                + " if you used no more gas.";
    }

    private static String measured(MinimumProgress progress, BigDecimal amount) {
        return progress.measure() == MinimumProgress.Measure.THERMS
                ? DisplayFormat.therms(new Therms(amount))
                : dollars(amount);
    }

    private static String dollars(BigDecimal amount) {
        return Fraction.of(amount).roundToCent().display();
    }
}
