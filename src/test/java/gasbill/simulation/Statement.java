package gasbill.simulation;

import gasbill.simulation.Entry.Kind;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;

/**
 * A statement as the model expects it, in cents.
 *
 * @param sequence 2 for a second one in its month
 * @param entries the payments and adjustments that it shows
 * @param waivers those of its entries that Gasbill made for late charges
 * @param otherCharges the sum of the rows of charges.csv that it bills
 * @param newCharges all its invoices, the late charge included
 */
record Statement(
        YearMonth month,
        int sequence,
        LocalDate billDate,
        Arrears arrears,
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
    static final Comparator<Statement> IN_TURN =
            Comparator.comparing(Statement::month).thenComparing(Statement::sequence);

    /** Issuing may move it. */
    LocalDate usualDueDate() {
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

    /** Whether the customer would be told the same dates and amounts. */
    boolean saysTheSameAs(Statement other) {
        return figures().equals(other.figures());
    }

    private List<Object> figures() {
        return List.of(billDate, previousBalance, payments(), adjustments(), newCharges, lateCharge, pastDue, deferred);
    }

    /** A debt that is transferred in is not past due, and the credit of a true-up lowers what is. */
    static long effectOnPastDue(List<Entry> shown, Meter meter) {
        return shown.stream()
                        .filter(entry -> entry.kind() != Kind.TRANSFER_IN || entry.amount() < 0)
                        .mapToLong(Entry::amount)
                        .sum()
                - Tariff.PER_THERM * meter.credited();
    }
}
