package gasbill.billing;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Approvals;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.meter.TrueUp;
import gasbill.billing.rating.Rater;
import gasbill.billing.rebill.Corrections;
import gasbill.billing.rebill.TrueUps;
import gasbill.billing.receivable.Balance;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.BillHistory;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.review.AccountReuse;
import gasbill.billing.review.CarriedFlags;
import gasbill.billing.review.ChargeFlags;
import gasbill.billing.review.RowChecks;
import gasbill.billing.switching.StateSalesLookup;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Problem;
import java.time.YearMonth;
import java.util.ArrayList;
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
        // Old history is carried along, so history.csv is needed only once.
        AccountInput input = given.withHistoryFrom(last == null ? given : last.input(), reference.month());
        CarriedForward carried = Corrections.carriedFrom(last, history);
        try {
            TrueUps trueUps = new TrueUps();
            while (true) {
                try {
                    return attempt(given, input, last, carried, crossAccount, trueUps);
                } catch (TrueUp trueUp) {
                    trueUps.add(trueUp);
                }
            }
        } catch (Hold hold) {
            // A fault in this month's rows may be why a correction failed.
            List<Problem> faults = RowChecks.of(input, reference.book());
            return held(input, last, carried, crossAccount, faults.isEmpty() ? List.of(hold.problem()) : faults);
        }
    }

    private Bill attempt(
            AccountInput given,
            AccountInput input,
            @Nullable Bill last,
            CarriedForward carried,
            CrossAccountData crossAccount,
            TrueUps trueUps) {
        YearMonth month = reference.month();
        Rater rater = raterFor(input, crossAccount);
        Corrections.Outcome corrected = new Corrections(rater, given, crossAccount, trueUps).apply(last, carried);
        AccountInput checked = trueUps.appliedTo(input, month)
                .withProblems(Lists.concat(input.problems(), AccountReuse.of(input, last, history)));
        RatingResult rated = rater.rate(checked, corrected.carriedForward(), crossAccount.poolGasIn(month));
        if (rated.isHeld()) {
            return held(input, last, carried, crossAccount, rated.problems());
        }
        Money charges = Money.sum(Lists.concat(rated.invoices(), corrected.adjustments()), Invoice::total);
        List<Flag> flags = new ArrayList<>(rated.flags());
        flags.addAll(ChargeFlags.of(input, charges));
        flags.addAll(corrected.flags());
        flags.addAll(CarriedFlags.of(input, rated, last, history));
        return new Bill(
                month,
                input,
                new CrossAccountData(rater.sales().all(), crossAccount.poolGas()),
                rated.withFlags(rater.approvals().appliedTo(flags)),
                corrected.restatements(),
                corrected.adjustments(),
                Balance.after(last, input, charges));
    }

    private Bill held(
            AccountInput input,
            @Nullable Bill last,
            CarriedForward carried,
            CrossAccountData crossAccount,
            List<Problem> problems) {
        RatingResult rated = raterFor(input, crossAccount).held(input, carried, problems);
        return new Bill(
                reference.month(),
                input,
                new CrossAccountData(List.of(), crossAccount.poolGas()),
                stillInPool(rated, input, last).flagged(CarriedFlags.evenIfHeld(input, last)),
                List.of(),
                List.of(),
                Balance.after(last, input, Money.ZERO));
    }

    private Rater raterFor(AccountInput input, CrossAccountData crossAccount) {
        return new Rater(reference, history, new StateSalesLookup(crossAccount.sales()), Approvals.in(input));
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
