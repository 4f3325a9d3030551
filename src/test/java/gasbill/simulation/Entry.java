package gasbill.simulation;

import java.time.LocalDate;
import java.util.Comparator;

/**
 * A payment, an adjustment or one side of a transfer.
 *
 * @param amount in cents, signed by its effect on the balance
 * @param otherAccount the other side of a transfer, and otherwise empty
 */
record Entry(String id, Kind kind, LocalDate date, long amount, String otherAccount) {
    /** It stands for the id of any entry that Gasbill makes, since the rules don't give those. */
    static final String OWN = "own";

    /** On one day, payments come first, and a write-off or a refund settles what the other entries leave. */
    static final Comparator<Entry> IN_TURN = Comparator.comparing(Entry::date)
            .thenComparing(entry -> entry.kind == Kind.WRITE_OFF || entry.kind == Kind.REFUND)
            .thenComparing(entry -> !entry.isPayment())
            .thenComparing(Entry::id)
            .thenComparing(Entry::amount, Comparator.reverseOrder());

    enum Kind {
        PAYMENT("payment"),
        WRITE_OFF("write_off"),
        WAIVER("waiver"),
        REFUND("refund"),
        TRANSFER_OUT("transfer"),
        TRANSFER_IN("transfer");

        final String code;

        Kind(String code) {
            this.code = code;
        }
    }

    Entry(String id, Kind kind, LocalDate date, long amount) {
        this(id, kind, date, amount, "");
    }

    boolean isPayment() {
        return kind == Kind.PAYMENT;
    }

    boolean isTransfer() {
        return !otherAccount.isEmpty();
    }

    Entry with(LocalDate newDate, long newAmount) {
        return new Entry(id, kind, newDate, newAmount, otherAccount);
    }

    Entry reversed() {
        return with(date, -amount);
    }
}
