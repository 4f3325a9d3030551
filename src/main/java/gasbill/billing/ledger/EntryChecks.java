package gasbill.billing.ledger;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Goes through a month's payments and adjustments by date, and flags those that look wrong beside the balance of their day. */
final class EntryChecks {

    private static final int LARGE_PAYMENT_TIMES = 10;
    private static final Money LARGE_CREDIT = Money.dollars("500");
    /** On one day, a write-off or a refund settles what the other entries leave. */
    static final Comparator<LedgerEntry> BY_DATE =
            Comparator.comparing(LedgerEntry::date).thenComparingInt(EntryChecks::turnInTheDay);

    private final List<Flag> flags = new ArrayList<>(0);
    private final Money lastAmountDue;
    private Money writtenOff;

    /** @param before the balance before the month's entries and invoices */
    EntryChecks(
            ReferenceData reference,
            LastStatement last,
            Money before,
            Money writtenOff,
            List<LedgerEntry> entries,
            List<LedgerEntry> recoveries,
            Money newCharges) {
        this.lastAmountDue = last.amountDue();
        this.writtenOff = writtenOff;
        Money balance = before;
        List<LedgerEntry> inOrder = new ArrayList<>(Lists.concat(entries, recoveries));
        inOrder.sort(BY_DATE);
        for (LedgerEntry entry : inOrder) {
            balance = balance.plus(entry.effect());
            Money left = entry.date().isBefore(reference.billDate()) ? balance : balance.plus(newCharges);
            if (entry instanceof Adjustment adjustment) {
                check(adjustment, left);
            } else if (entry.amount().isPositive()) {
                check(
                        (Payment) entry,
                        left,
                        recoveries.stream().anyMatch(own -> own.date().equals(entry.date())));
            }
            if (!recoveries.contains(entry)) {
                checkDate(entry, reference);
            }
        }
    }

    List<Flag> flags() {
        return flags;
    }

    /** At the month's end. */
    Money writtenOff() {
        return writtenOff;
    }

    private void checkDate(LedgerEntry entry, ReferenceData reference) {
        if (reference.utility().settings().payments().booksByDate() && Booking.isFarAhead(entry)) {
            flag(
                    FlagKind.DATED_AFTER_BILLING,
                    entry,
                    "is dated over two months after its folder's month, so it is booked in the folder's month. Check the date, since no statement shows it before that date.");
        } else if (entry.date().isAfter(reference.month().atEndOfMonth())
                && entry.date().isAfter(reference.lastBillDate())) {
            flag(
                    FlagKind.DATED_AFTER_BILLING,
                    entry,
                    "is dated after the month's last bill date, " + reference.lastBillDate()
                            + ". It is in the ledger, and waits for a later statement.");
        }
    }

    private void check(Payment payment, Money left, boolean recovered) {
        if (payment.amount().cents() > LARGE_PAYMENT_TIMES * lastAmountDue.cents()
                && left.negate().exceeds(LARGE_CREDIT)) {
            flag(
                    FlagKind.LARGE_PAYMENT,
                    payment,
                    "is over ten times the last amount due, %s, and leaves a credit of %s. Check its amount and account."
                            .formatted(lastAmountDue.display(), left.negate().display()));
        }
        if (writtenOff.isPositive() && !recovered) {
            flag(
                    FlagKind.PAYMENT_AFTER_WRITE_OFF,
                    payment,
                    "came after %s was written off. If it pays that debt, enter a negative write_off in adjustments.csv."
                            .formatted(writtenOff.display()));
            writtenOff = writtenOff.minus(payment.amount()).max(Money.ZERO);
        }
    }

    private void check(Adjustment adjustment, Money left) {
        Money before = left.minus(adjustment.effect());
        if (adjustment.kind() == Adjustment.Kind.WRITE_OFF) {
            writtenOff = writtenOff.plus(adjustment.amount()).max(Money.ZERO);
            if (adjustment.amount().isPositive() && left.isNegative()) {
                flag(
                        FlagKind.WRITE_OFF_ABOVE_DEBT,
                        adjustment,
                        "writes off more than the debt, which was "
                                + before.max(Money.ZERO).display() + ".");
            }
        } else if (adjustment.kind() == Adjustment.Kind.REFUND && left.isPositive()) {
            flag(
                    FlagKind.REFUND_ABOVE_CREDIT,
                    adjustment,
                    "refunds more than the credit, which was "
                            + before.negate().max(Money.ZERO).display() + ".");
        }
    }

    private void flag(FlagKind kind, LedgerEntry entry, String finding) {
        flags.add(new Flag(
                kind,
                "%s %s of %s on %s %s"
                        .formatted(
                                entry instanceof Payment ? "Payment" : "Adjustment",
                                entry.id(),
                                entry.amount().display(),
                                entry.date(),
                                finding)));
    }

    private static int turnInTheDay(LedgerEntry entry) {
        if (entry instanceof Adjustment adjustment && adjustment.kind() == Adjustment.Kind.WRITE_OFF) {
            return entry.amount().isNegative() ? -1 : 1;
        }
        return entry instanceof Adjustment adjustment && adjustment.kind() == Adjustment.Kind.REFUND ? 1 : 0;
    }
}
