package gasbill.billing.account;

import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code programs.csv}.
 *
 * @param start the first billing month
 * @param end the last billing month, or null if there is none yet
 * @param amount a level plan's monthly amount, or all that instalments pay off, where it is agreed and not worked out
 * @param percent a discount's
 * @param months how many instalments there are, and 0 for any other program
 * @param name what the statement calls a discount, or empty
 */
public record Program(
        Kind kind,
        YearMonth start,
        @Nullable YearMonth end,
        @Nullable Money amount,
        @Nullable BigDecimal percent,
        int months,
        String name,
        Origin origin)
        implements AccountRow {

    public enum Kind {
        LEVEL_PLAN,
        DISCOUNT,
        LATE_EXEMPT,
        PAPERLESS,
        AUTOPAY,
        ACCESSIBLE,
        INSTALMENTS;

        private final String code = name().toLowerCase(Locale.ROOT);

        public static Kind ofCode(String code) {
            return valueOf(code.toUpperCase(Locale.ROOT));
        }

        public String code() {
            return code;
        }

        /** Whether its rows have figures of their own, so that two in one month leave the bill in doubt. */
        public boolean hasFigures() {
            return this == LEVEL_PLAN || this == DISCOUNT;
        }
    }

    public boolean covers(YearMonth month) {
        return !month.isBefore(start) && (end == null || !month.isAfter(end));
    }

    public Program onlyIn(YearMonth month) {
        return new Program(kind, month, month, amount, percent, months, name, origin);
    }

    @Override
    public boolean billsNothing() {
        return true;
    }

    @Override
    public RowKind rowKind() {
        return RowKind.PROGRAM;
    }
}
