package gasbill.billing.account;

import gasbill.billing.value.Origin;
import java.time.YearMonth;

/** A row of {@code corrections.csv}. An account's rows for one month together replace that month's usage. */
public record Correction(YearMonth month, String reason, Usage usage) implements AccountRow {

    @Override
    public Origin origin() {
        return usage.origin();
    }

    @Override
    public RowKind rowKind() {
        return RowKind.CORRECTION;
    }
}
