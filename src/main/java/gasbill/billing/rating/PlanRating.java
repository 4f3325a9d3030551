package gasbill.billing.rating;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.Program;
import gasbill.billing.meter.ServiceSpan;
import gasbill.billing.month.AccountState;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.LevelPlan;
import gasbill.billing.result.PlanEstimate;
import gasbill.billing.result.RatingResult;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import java.time.YearMonth;
import java.util.Optional;
import java.util.function.Consumer;

/** Puts a bill on the account's level plan, and prices the twelve months that the plan's amount comes from. */
public final class PlanRating {
    private PlanRating() {}

    /** Empty off a plan. An account is off it on its final bill, and while no amount can be worked out, which is flagged. */
    public static Optional<LevelPlan> of(
            Rater rater, AccountInput input, RatingResult rated, AccountState last, Consumer<Flag> flags) {
        ReferenceData reference = rater.reference();
        Program program =
                input.program(Program.Kind.LEVEL_PLAN, reference.month()).orElse(null);
        if (program == null || hasEnded(input, rated, rater.history().firstMonth())) {
            return Optional.empty();
        }
        Optional<LevelPlan> plan = LevelPlan.of(
                program,
                last.plan(),
                reference.month(),
                () -> PlanEstimate.of(
                        input, rated, last.receivable().lastFor(input).planDeferred(), reference));
        if (plan.isEmpty()) {
            flags.accept(
                    new Flag(
                            FlagKind.PLAN_NEEDS_AMOUNT,
                            "The level plan has no amount, and fewer than twelve months of use are on record, so this bill is off the plan. Give an amount in programs.csv."));
        }
        return plan;
    }

    private static boolean hasEnded(AccountInput input, RatingResult rated, YearMonth firstMonth) {
        return input.account()
                .filter(account -> new ServiceSpan(
                                account,
                                Terms.NONE,
                                new PastBills(rated.carriedForward().bills()),
                                firstMonth)
                        .hasEnded())
                .isPresent();
    }
}
