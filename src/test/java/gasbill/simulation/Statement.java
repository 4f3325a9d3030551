package gasbill.simulation;

import java.time.LocalDate;
import java.util.List;

/**
 * A statement as the model expects it, in cents.
 *
 * @param entries the payments and adjustments that it shows
 * @param otherCharges the sum of the rows of charges.csv that it bills
 * @param newCharges all its invoices, the late charge included
 */
record Statement(
        LocalDate billDate,
        Meter meter,
        long previousBalance,
        List<Entry> entries,
        long otherCharges,
        long lateCharge,
        long newCharges,
        long pastDue,
        long deferred,
        boolean autopay) {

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
    long draw() {
        return autopay ? Math.max(amountDue(), 0) : 0;
    }
}
