package gasbill.simulation;

import java.time.LocalDate;

/**
 * A payment, an adjustment or one side of a transfer.
 *
 * @param amount in cents, signed by its effect on the balance
 * @param otherAccount the other side of a transfer, and otherwise empty
 */
record Entry(String id, Kind kind, LocalDate date, long amount, String otherAccount) {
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

    Entry with(LocalDate newDate, long newAmount) {
        return new Entry(id, kind, newDate, newAmount, otherAccount);
    }

    Entry reversed() {
        return with(date, -amount);
    }
}
