package gasbill.billing.account;

import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code daily.csv}.
 *
 * @param underrunRemoved zero if not given
 */
public record GasDay(
        LocalDate day,
        Therms therms,
        @Nullable Therms nomination,
        @Nullable Therms allocation,
        Therms underrunRemoved,
        Origin origin)
        implements AccountRow {
    @Override
    public RowKind rowKind() {
        return RowKind.GAS_DAY;
    }
}
