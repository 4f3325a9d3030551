package gasbill.billing.account;

import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;

/** A row of {@code charges.csv}: a fee, or if negative a credit. */
public record Charge(String description, Money amount, Origin origin) implements AccountRow {

    public boolean isSameRowAs(Charge other) {
        return description.equals(other.description) && amount.equals(other.amount);
    }

    @Override
    public RowKind rowKind() {
        return RowKind.CHARGE;
    }
}
