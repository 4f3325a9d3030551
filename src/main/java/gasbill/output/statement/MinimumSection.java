package gasbill.output.statement;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import gasbill.output.format.DisplayFormat;
import java.math.BigDecimal;

/** Prints the account's progress toward an annual or seasonal minimum, so that the charge is no surprise. */
final class MinimumSection {

    private MinimumSection() {}

    static void add(Bill bill, MinimumProgress progress, GasUnit unit, StatementRows rows) {
        boolean seasonal = progress.measure() == MinimumProgress.Measure.SEASON_DOLLARS;
        String span = DisplayFormat.month(progress.first()) + " to " + DisplayFormat.month(progress.last());
        rows.section("notes", seasonal ? "Your seasonal minimum" : "Your annual minimum", "");
        BigDecimal required = progress.required();
        String against = progress.reached().compareTo(required) > 0 ? ", past the minimum of " : " of ";
        rows.add("progress")
                .with(
                        "label",
                        inUnits(progress, unit, progress.reached()) + against + inUnits(progress, unit, required))
                .with("share", required.signum() > 0 ? progress.reached().doubleValue() / required.doubleValue() : 1d)
                .with("dates", span)
                .with("text", outlook(bill, progress, unit));
    }

    private static String outlook(Bill bill, MinimumProgress progress, GasUnit unit) {
        BigDecimal gap = progress.required().subtract(progress.reached());
        boolean stillOpen = bill.month().isBefore(progress.last()) && !bill.isFinal();
        if (progress.measure() == MinimumProgress.Measure.ACCUMULATING_DOLLARS) {
            String billed = "are " + dollars(gap) + " short, which has been billed"
                    + (stillOpen ? " and can still be earned back." : ".");
            return "Monthly minimums add up over the contract year, so a strong month makes up for a weak one. "
                    + "Your customer and delivery charges " + (gap.signum() > 0 ? billed : "cover them.");
        }
        if (gap.signum() <= 0) {
            return "You have reached the minimum" + (stillOpen ? " as it stands now." : ".");
        }
        BigDecimal rate = progress.rate();
        String atRate = rate == null ? "" : " at " + Numbers.price(rate) + " " + unit.each();
        if (!stillOpen) {
            return "You ended " + inUnits(progress, unit, gap) + " short"
                    + (ChargesSection.hasCharge(bill, ChargeKind.ANNUAL_MINIMUM)
                            ? ", which this statement charges" + atRate + "."
                            : ".");
        }
        return "You have " + inUnits(progress, unit, gap) + (rate == null ? " of delivery charges" : "")
                + " to go. Whatever is still short will be charged" + atRate + " on your "
                + DisplayFormat.month(progress.last()) + " bill: " + dollars(rate == null ? gap : gap.multiply(rate))
                + " if you used no more gas.";
    }

    private static String inUnits(MinimumProgress progress, GasUnit unit, BigDecimal amount) {
        return progress.measure() == MinimumProgress.Measure.THERMS ? unit.of(new Therms(amount)) : dollars(amount);
    }

    private static String dollars(BigDecimal amount) {
        return Fraction.of(amount).roundToCent().display();
    }
}
