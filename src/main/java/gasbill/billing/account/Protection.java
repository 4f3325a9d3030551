package gasbill.billing.account;

import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code protections.csv}: debt that draws no late charge and no notice. It is never cash.
 *
 * @param end the last day, which is included
 * @param amount null for the whole debt
 */
public record Protection(
        Kind kind, LocalDate start, LocalDate end, @Nullable Money amount, String reason, Origin origin)
        implements AccountRow {
    public enum Kind {
        PLEDGE,
        MEDICAL,
        DISPUTE,
        OTHER;

        public static Kind ofCode(String code) {
            return valueOf(code.toUpperCase(Locale.ROOT));
        }

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static List<Protection> inForce(AccountInput account, LocalDate day) {
        return Lists.filter(account.all(Protection.class), row -> !day.isBefore(row.start) && !day.isAfter(row.end));
    }

    /** The part of a debt that these protect between them. */
    public static Money partOf(Money debt, List<Protection> protections) {
        return Money.sum(protections, row -> Objects.requireNonNullElse(row.amount, debt))
                .min(debt);
    }

    @Override
    public boolean billsNothing() {
        return true;
    }

    @Override
    public RowKind rowKind() {
        return RowKind.PROTECTION;
    }
}
