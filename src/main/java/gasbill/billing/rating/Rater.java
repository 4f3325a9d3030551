package gasbill.billing.rating;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.Charge;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.Usage;
import gasbill.billing.flag.RowChecks;
import gasbill.billing.meter.ServiceSpan;
import gasbill.billing.month.BillHistory;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.RatingResult;
import gasbill.billing.switching.StateSalesLookup;
import gasbill.billing.tariff.Terms;
import gasbill.billing.transport.Balancing;
import gasbill.billing.transport.PoolGas;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Rates one account or pool for one month, whether the month in hand or a closed one being restated. */
public record Rater(ReferenceData reference, BillHistory history, StateSalesLookup sales, Approvals approvals) {

    /** @param poolGas the members' sum, if the input is a pool's and it has members */
    public RatingResult rate(AccountInput input, CarriedForward before, @Nullable PoolGas poolGas) {
        List<Problem> problems = RowChecks.of(input, reference.book(), approvals);
        if (!problems.isEmpty()) {
            return held(input, before, problems);
        }
        try {
            Optional<Account> account = input.account();
            if (account.isPresent()) {
                return new AccountRating(this, input, account.get(), before).rate();
            }

            return input.pool()
                    .map(pool -> new PoolRating(reference, history, input, pool, before).rate(poolGas))
                    .orElseGet(() -> RatingResult.idle("", before));
        } catch (Hold hold) {
            return held(input, before, List.of(hold.problem()));
        } catch (Money.TooLarge tooLarge) {
            List<AccountRow> rows = input.rows();
            Origin origin = rows.get(rows.size() - 1).origin();
            return held(
                    input,
                    before,
                    List.of(new Problem(
                            ProblemKind.AMOUNT_TOO_LARGE,
                            origin,
                            "A charge is too large to be real. Check the account's quantities and rates.")));
        }
    }

    /** A month whose gas service was cancelled. Its other charges stand. */
    public RatingResult cancelled(AccountInput input, CarriedForward before) {
        return new AccountRating(this, input, input.account().orElseThrow(), before).withoutService();
    }

    /** Nothing is invoiced, other charges wait for the next bill, and the month is remembered as missed. */
    public RatingResult held(AccountInput input, CarriedForward before, List<Problem> problems) {
        String schedule = input.scheduleIn(reference.month());

        CarriedForward waiting = before.waitingFor(input.all(Charge.class));
        CarriedForward after = hadGasToBill(input, schedule, before) ? waiting.missing(reference.month()) : waiting;
        return new RatingResult(schedule, List.of(), membership(input, schedule), null, after, problems, List.of());
    }

    /** Nothing is rated yet, but a member's pool has to know that it is waiting. */
    public RatingResult waiting(AccountInput input, CarriedForward before) {
        String schedule = input.scheduleIn(reference.month());
        return new RatingResult(
                schedule, List.of(), membership(input, schedule), null, before, true, List.of(), List.of());
    }

    private @Nullable Balancing membership(AccountInput input, String schedule) {
        return input.account()
                .map(account -> account.contract().poolId())
                .filter(pool -> isBalanced(schedule))
                .map(Balancing::heldMemberOf)
                .orElse(null);
    }

    private boolean isBalanced(String schedule) {
        return reference
                .book()
                .schedule(schedule)
                .flatMap(known ->
                        reference.book().transportRules(known, reference.month().atDay(1)))
                .isPresent();
    }

    /** A closed account that is held for a bad payment, say, has missed no bill. */
    private boolean hadGasToBill(AccountInput input, String schedule, CarriedForward before) {
        YearMonth month = reference.month();
        Terms terms = reference
                .book()
                .schedule(schedule)
                .map(known -> known.termsOn(month.atDay(1)))
                .orElse(Terms.NONE);
        return !input.all(Usage.class).isEmpty()
                || input.account()
                        .map(account -> new ServiceSpan(
                                        account, terms, new PastBills(before.bills()), history.firstMonth())
                                .covers(month))
                        .orElse(true);
    }
}
