package gasbill.billing.account;

import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.time.LocalDate;

/**
 * A row of a payments file. A negative amount is a returned payment.
 *
 * @param method how it was paid, such as check or card, or empty
 * @param returnNotice whether the row only reports that the payment of its id came back, and so posts nothing unless that did
 */
public record Payment(String id, LocalDate date, Money amount, String method, boolean returnNotice, Origin origin)
        implements LedgerEntry {
    public static final String CODE = "payment";

    public Payment(String id, LocalDate date, Money amount, Origin origin) {
        this(id, date, amount, "", false, origin);
    }

    /** A spreadsheet drops an id's leading zeros, so they don't count. */
    @Override
    public String key() {
        int start = 0;
        while (start < id.length() - 1 && id.charAt(start) == '0') {
            start++;
        }
        return id.substring(start);
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public Money effect() {
        return amount.negate();
    }

    @Override
    public Payment reversed() {
        return new Payment(id, date, amount.negate(), method, false, origin);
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
