package gasbill.service.study;

import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One account's new charges here and in an older system. A side that has no bill is zero.
 *
 * @param others the other figures that both have
 */
public record ComparedAccount(String accountId, Outcome outcome, Money ours, Money theirs, Map<Figure, Pair> others) {
    public enum Outcome {
        SAME,
        DIFFERS,
        /** The older system billed it, and we hold it as an exception or it waits for its bill date. */
        HELD_HERE,
        ONLY_OURS,
        ONLY_THEIRS;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** These show a wrong opening balance, plan or age, which the month's charges do not. */
    public enum Figure {
        AMOUNT_DUE,
        PAST_DUE;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Pair(Money ours, Money theirs) {
        public Money difference() {
            return ours.minus(theirs);
        }
    }

    /**
     * Empty if neither side billed the account.
     *
     * @param status null if we have no such account
     */
    static Optional<ComparedAccount> of(String id, Bill.@Nullable Status status, Money ours, @Nullable Money theirs) {
        boolean billed = status == Bill.Status.BILLED;
        if (theirs == null) {
            return billed
                    ? Optional.of(new ComparedAccount(id, Outcome.ONLY_OURS, ours, Money.ZERO, Map.of()))
                    : Optional.empty();
        }
        if (status == Bill.Status.HELD || status == Bill.Status.WAITING) {
            return Optional.of(new ComparedAccount(id, Outcome.HELD_HERE, ours, theirs, Map.of()));
        }
        Outcome unequal = billed ? Outcome.DIFFERS : Outcome.ONLY_THEIRS;
        return Optional.of(new ComparedAccount(
                id, status != null && ours.equals(theirs) ? Outcome.SAME : unequal, ours, theirs, Map.of()));
    }

    ComparedAccount with(Map<Figure, Pair> figures) {
        boolean differs =
                figures.values().stream().anyMatch(pair -> !pair.difference().isZero());
        return new ComparedAccount(accountId, differs ? Outcome.DIFFERS : outcome, ours, theirs, figures);
    }

    public Money difference() {
        return ours.minus(theirs);
    }

    /** The largest difference in any figure, without its sign. */
    Money largestDifference() {
        return others.values().stream()
                .map(pair -> pair.difference().abs())
                .reduce(difference().abs(), Money::max);
    }
}
