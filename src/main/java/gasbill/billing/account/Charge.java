package gasbill.billing.account;

import gasbill.billing.value.FeeTerms;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;

/** A row of {@code charges.csv}: a fee, or if negative a credit. */
public record Charge(String description, Money amount, FeeTerms terms, Origin origin) implements AccountRow {
    /** One that is taxed, and posts with the other charges. */
    public Charge(String description, Money amount, Origin origin) {
        this(description, amount, FeeTerms.USUAL, origin);
    }

    public boolean isSameRowAs(Charge other) {
        return description.equals(other.description) && amount.equals(other.amount);
    }

    @Override
    public RowKind rowKind() {
        return RowKind.CHARGE;
    }
}
