package gasbill.billing.charge;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares a quantity by days among the parts of a period that are on different rates. An exact split leaves the quantity
 * whole, and gives the line a share of the days. A rounded one gives the line its own quantity.
 *
 * @param parts in order; they leave out any days on which the charge does not apply
 * @param decimals null for an exact split
 */
record DaySplit(
        BillingPeriod period,
        List<BillingPeriod> parts,
        @Nullable Integer decimals) {

    /** The quantity of a line for the part. If it is rounded, the part that ends the period takes the rest. */
    Fraction quantity(Fraction whole, BillingPeriod part) {
        if (!rounds(part)) {
            return whole;
        }
        Fraction left = whole;
        int daysBefore = 0;
        for (BillingPeriod earlier : parts.subList(0, parts.indexOf(part))) {
            left = left.minus(rounded(whole, earlier.days()).min(left));
            daysBefore += earlier.days();
        }
        if (!part.end().equals(period.end())) {
            return rounded(whole, part.days()).min(left);
        }
        return left.minus(
                rounded(whole, period.days() - part.days() - daysBefore).min(left));
    }

    /** The line's quantity for something that was worked out on the part's days alone. */
    Fraction ownQuantity(Fraction ofThePart, BillingPeriod part) {
        return rounds(part) ? ofThePart : ofThePart.times(Fraction.ratio(period.days(), part.days()));
    }

    Fraction share(BillingPeriod part) {
        return rounds(part) ? Fraction.ONE : Fraction.ratio(part.days(), period.days());
    }

    /** A line that has no share to show its days names them. */
    String describe(String charge, BillingPeriod part) {
        return rounds(part) ? charge + " (" + part.days() + " of " + period.days() + " days)" : charge;
    }

    private boolean rounds(BillingPeriod part) {
        return decimals != null && !part.equals(period);
    }

    private Fraction rounded(Fraction whole, int days) {
        return Fraction.of(whole.times(Fraction.ratio(days, period.days())).round(requireNonNull(decimals)));
    }
}
