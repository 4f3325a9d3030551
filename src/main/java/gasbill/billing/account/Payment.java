package gasbill.billing.account;

import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.time.LocalDate;

/** A row of {@code payments.csv}. A negative amount is a returned payment. */
public record Payment(String id, LocalDate date, Money amount, Origin origin) implements LedgerEntry {

    @Override
    public Money effect() {
        return amount.negate();
    }

    @Override
    public Payment reversed() {
        return new Payment(id, date, amount.negate(), origin);
    }

    @Override
    public boolean repeats(LedgerEntry other) {
        return other instanceof Payment && amount.equals(other.amount());
    }

    @Override
    public RowKind rowKind() {
        return RowKind.PAYMENT;
    }
}
