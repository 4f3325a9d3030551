package gasbill.simulation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/**
 * A statement as the model expects it, in cents.
 *
 * @param missed the latest due date before its bill date
 * @param entries the payments and adjustments that it shows
 * @param waivers those of its entries that Gasbill made for late charges
 * @param otherCharges the sum of the rows of charges.csv that it bills
 * @param newCharges all its invoices, the late charge included
 */
record Statement(
        LocalDate billDate,
        Optional<LocalDate> missed,
        Meter meter,
        long previousBalance,
        List<Entry> entries,
        List<Entry> waivers,
        long otherCharges,
        long lateCharge,
        long newCharges,
        long pastDue,
        long deferred,
        boolean autopay) {

    YearMonth month() {
        return YearMonth.from(billDate);
    }

    LocalDate dueDate() {
        return billDate.plusDays(Tariff.DUE_DAYS);
    }

    long payments() {
        return -entries.stream()
                .filter(Entry::isPayment)
                .mapToLong(Entry::amount)
                .sum();
    }

    long adjustments() {
        return entries.stream().mapToLong(Entry::amount).sum() + payments();
    }

    long balance() {
        return previousBalance - payments() + adjustments() + newCharges;
    }

    long amountDue() {
        return balance() - deferred;
    }

    /** A credit balance is never drawn. */
    boolean isDrawn() {
        return autopay && amountDue() > 0;
    }

    /** A draw has seven days to come back as a payment. */
    boolean isDueBefore(LocalDate day) {
        return dueDate().plusDays(isDrawn() ? Autopay.DAYS_PENDING : 0).isBefore(day);
    }

    long fallenDueBy(LocalDate day) {
        return Math.min(isDueBefore(day) ? amountDue() : pastDue, balance());
    }

    Optional<LocalDate> missedBy(LocalDate day) {
        return isDueBefore(day) ? Optional.of(dueDate()) : missed;
    }
}
