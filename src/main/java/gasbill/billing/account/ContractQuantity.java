package gasbill.billing.account;

import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.time.LocalDate;

/**
 * A row of {@code quantities.csv}: a figure such as the account's demand, which a rider may be charged on.
 *
 * @param name in lower case
 */
public record ContractQuantity(String name, LocalDate effective, Therms quantity, Origin origin) implements AccountRow {
    @Override
    public boolean billsNothing() {
        return true;
    }

    @Override
    public RowKind rowKind() {
        return RowKind.QUANTITY;
    }
}
