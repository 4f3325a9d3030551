package gasbill.billing.account;

import gasbill.billing.value.Money;
import java.time.LocalDate;

/** Money that moves an account's balance without an invoice. */
public sealed interface LedgerEntry extends AccountRow permits Payment, Adjustment {

    String id();

    /** What the rows that may be one entry have in common. */
    default String key() {
        return id();
    }

    /** Its kind as files spell it: {@code payment}, or that of the adjustment. */
    String code();

    LocalDate date();

    /** As its file gives it. */
    Money amount();

    /** What it adds to the balance. */
    Money effect();

    /** What it adds to the deposit that is held. */
    default Money deposited() {
        return Money.ZERO;
    }

    /** The entry that undoes this one. */
    LedgerEntry reversed();

    /** Whether the two move the same money in the same way, whatever their dates. */
    boolean repeats(LedgerEntry other);

    /** Whether the two are one row, wherever it stands in its file. */
    default boolean isSameRowAs(LedgerEntry other) {
        return date().equals(other.date()) && repeats(other) && key().equals(other.key());
    }
}
