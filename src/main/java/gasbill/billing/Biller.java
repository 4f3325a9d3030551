package gasbill.billing;

import gasbill.billing.account.AccountInput;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.rating.Rater;
import gasbill.billing.rebill.Corrections;
import gasbill.billing.receivable.Balance;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.BillHistory;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.review.CarriedFlags;
import gasbill.billing.review.RowChecks;
import gasbill.billing.switching.StateSalesLookup;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Problem;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bills one account or pool for one month. The same arguments always give the same bill. */
public record Biller(ReferenceData reference, BillHistory history) {

    /**
     * @param last the account's bill of the month before, if it was known then
     * @param crossAccount what is known so far of other accounts
     */
    public Bill bill(AccountInput given, @Nullable Bill last, CrossAccountData crossAccount) {
        YearMonth month = reference.month();
        // Old history is carried along, so history.csv is needed only once.
        AccountInput input = given.withHistoryFrom(last == null ? given : last.input(), month);
        CarriedForward carriedForward = CarriedForward.after(last);
        var rater = new Rater(reference, history, new StateSalesLookup(crossAccount.sales()));
        RatingResult rated;
        try {
            Corrections.Outcome corrected = new Corrections(rater, given, crossAccount).apply(last);
            rated = rater.rate(input, corrected.carriedForward(), crossAccount.poolGasIn(month));
            if (!rated.isHeld()) {
                List<Flag> flags = Lists.concat(corrected.flags(), CarriedFlags.of(input, rated, last, history));
                Money charges = Money.sum(Lists.concat(rated.invoices(), corrected.adjustments()), Invoice::total);
                return new Bill(
                        month,
                        input,
                        new CrossAccountData(rater.sales().all(), crossAccount.poolGas()),
                        rated.flagged(flags),
                        corrected.restatements(),
                        corrected.adjustments(),
                        Balance.after(last, input, charges));
            }
            rated = rater.held(input, carriedForward, rated.problems());
        } catch (Hold hold) {
            // A fault in this month's rows may be why a correction failed.
            List<Problem> faults = RowChecks.of(input, reference.book());
            rated = rater.held(input, carriedForward, faults.isEmpty() ? List.of(hold.problem()) : faults);
        }
        return new Bill(
                month,
                input,
                new CrossAccountData(List.of(), crossAccount.poolGas()),
                stillInPool(rated, input, last).flagged(CarriedFlags.evenIfHeld(input, last)),
                List.of(),
                List.of(),
                Balance.after(last, input, Money.ZERO));
    }

    /** A member whose own row is unreadable must still hold the pool that it was in. */
    private static RatingResult stillInPool(RatingResult held, AccountInput input, @Nullable Bill last) {
        Optional<String> pool = last == null || input.account().isPresent()
                ? Optional.empty()
                : last.rated().poolId();
        return pool.map(id -> new RatingResult(
                        held.schedule(),
                        List.of(),
                        Balancing.heldMemberOf(id),
                        null,
                        held.carriedForward(),
                        held.problems(),
                        List.of()))
                .orElse(held);
    }
}
