package gasbill.billing.account;

import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A row of {@code rebills.csv}, as one account has it.
 *
 * @param through the last month, which is the first where the row gives none
 * @param schedule empty for every schedule
 * @param named whether the row names this account, rather than a schedule or everyone
 */
public record Rebill(
        Action action, YearMonth month, YearMonth through, String schedule, boolean named, String reason, Origin origin)
        implements AccountRow {

    public enum Action {
        /** Rates the same usage again on today's rates. */
        REPRICE,
        /** Credits the gas service, and leaves its days unbilled. */
        CANCEL;

        public static Action ofCode(String code) {
            return valueOf(code.toUpperCase(Locale.ROOT));
        }

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean covers(YearMonth other) {
        return !other.isBefore(month) && !other.isAfter(through);
    }

    public List<YearMonth> months() {
        return Stream.iterate(month, this::covers, each -> each.plusMonths(1)).toList();
    }

    /** What is wrong with its months, given the first that we billed and the one in hand. */
    public Optional<Problem> faultOfMonths(YearMonth first, YearMonth inHand) {
        if (!through.isBefore(inHand)) {
            return Optional.of(new Problem(
                    ProblemKind.REBILL_MONTH,
                    origin,
                    "%s is not a closed month. Give only months before %s. To change a draft, correct its input and run it again."
                            .formatted(through, inHand)));
        }
        return month.isBefore(first)
                ? Optional.of(new Problem(
                        ProblemKind.REBILL_MONTH,
                        origin,
                        "%s is before the first month that Gasbill billed, %s, so there is no bill to restate. Start the row at that month, and enter any earlier difference in charges.csv."
                                .formatted(month, first)))
                : Optional.empty();
    }

    @Override
    public boolean billsNothing() {
        return !named;
    }

    @Override
    public RowKind rowKind() {
        return RowKind.REBILL;
    }
}
