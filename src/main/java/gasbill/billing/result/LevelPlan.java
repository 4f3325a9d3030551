package gasbill.billing.result;

import gasbill.billing.account.Program;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An account's equal payment plan (WAC 480-90-138). Charges post as usual, and only the amount asked for changes.
 *
 * @param amount what the statement asks for
 * @param basis the working behind that amount, or null where it was agreed
 * @param review the amount as the statement worked it out again, in every third month
 */
public record LevelPlan(
        YearMonth start,
        Money amount,
        @Nullable PlanEstimate basis,
        @Nullable PlanEstimate review) {

    private static final int MONTHS_BETWEEN_REVIEWS = 3;
    private static final int TOLERANCE_PERCENT = 5;

    /**
     * Empty where the plan has no amount and none can be worked out.
     *
     * @param last the plan on the last statement
     */
    public static Optional<LevelPlan> of(
            Program program, @Nullable LevelPlan last, YearMonth month, Supplier<Optional<PlanEstimate>> estimate) {
        YearMonth start = program.start();
        if (program.amount() != null) {
            return Optional.of(new LevelPlan(start, program.amount(), null, null));
        }
        PlanEstimate present = last == null || !last.start.equals(start)
                ? null
                : last.announced().orElse(last.basis);
        if (present == null) {
            return estimate.get().map(first -> new LevelPlan(start, first.amount(), first, null));
        }
        boolean reviewed = start.until(month, ChronoUnit.MONTHS) % MONTHS_BETWEEN_REVIEWS == 0;
        return Optional.of(new LevelPlan(
                start, present.amount(), present, reviewed ? estimate.get().orElse(null) : null));
    }

    /** The review, if it differs enough to change the amount from the next statement. */
    public Optional<PlanEstimate> announced() {
        return Optional.ofNullable(review)
                .filter(again -> 100 * again.amount().minus(amount).abs().cents() > TOLERANCE_PERCENT * amount.cents());
    }
}
