package gasbill.billing.ledger;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Adjustment;
import gasbill.billing.reference.LateChargeRate;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A late charge that was made, with its grounds as they now stand.
 *
 * @param month that of the statement that made it
 * @param missed the due date that was missed
 * @param lastBehind the last month whose bill it was charged on
 * @param overdue what it is a percent of, which is the past due amount or the older part of that. Both may fall below zero.
 * @param standing what was charged, less what has been waived
 * @param changed why its grounds last changed, or null if they have not
 */
public record DrawnLateCharge(
        YearMonth month,
        LocalDate missed,
        YearMonth lastBehind,
        LateChargeRate rate,
        Money pastDue,
        Money overdue,
        Money standing,
        @Nullable Change changed) {
    /** Stored ledgers have these names. */
    public enum Change {
        PAID_ON_TIME("a payment turned out to be on time"),
        BILL_CREDITED("a bill behind it was lowered"),
        SPARED("your account turned out to be exempt"),
        EARLIER_WAIVED("an earlier late charge was waived");

        private final String words;

        Change(String words) {
            this.words = words;
        }
    }

    /** How much of it is no longer owed. It is never raised. */
    Money excess() {
        Money owed = rate.appliesTo(pastDue) && overdue.isPositive()
                ? LateCharge.lineOn(overdue, rate).amount()
                : Money.ZERO;
        return changed == null ? Money.ZERO : standing.minus(owed).max(Money.ZERO);
    }

    /** A negative amount, as of a payment that is taken back, raises the grounds again, unless the account was spared. */
    DrawnLateCharge lowered(Money by, Change why) {
        if (by.isZero() || changed == Change.SPARED) {
            return this;
        }
        Change latest = by.isPositive() && overdue.isPositive() ? why : changed;
        return new DrawnLateCharge(
                month, missed, lastBehind, rate, pastDue.minus(by), overdue.minus(by), standing, latest);
    }

    DrawnLateCharge waived(Money amount) {
        return new DrawnLateCharge(month, missed, lastBehind, rate, pastDue, overdue, standing.minus(amount), changed);
    }

    /** The waiver of its excess, to be shown with a bill. */
    Adjustment waiverWith(Bill bill) {
        return Adjustment.ofOwn(
                "%s-%s-WV%s-%s".formatted(bill.month(), bill.id(), bill.sequence() == 1 ? "" : bill.sequence(), month),
                bill.dates().billDate(),
                Adjustment.Kind.WAIVER,
                excess(),
                "charged in %s %s, and %s"
                        .formatted(
                                month.getMonth().getDisplayName(TextStyle.FULL, Locale.US),
                                month.getYear(),
                                requireNonNull(changed).words));
    }
}
