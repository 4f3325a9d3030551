package gasbill.billing;

import gasbill.billing.account.AccountInput;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.reference.Reference;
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
public record Biller(Reference reference, Archive archive) {

    /**
     * @param last the account's bill of the month before, if it was known then
     * @param shared what is known so far of other accounts
     */
    public Bill bill(AccountInput given, @Nullable Bill last, SharedFacts shared) {
        YearMonth month = reference.month();
        // Old history is carried along, so history.csv is needed only once.
        AccountInput input = given.withHistoryFrom(last == null ? given : last.input(), month);
        Standing standing = Standing.after(last);
        var rater = new Rater(reference, archive, new SalesAsked(shared.sales()));
        Rated rated;
        try {
            Corrections.Outcome corrected = new Corrections(rater, given, shared).apply(last);
            rated = rater.rate(input, corrected.standing(), shared.poolGasIn(month));
            if (!rated.isHeld()) {
                List<Flag> flags = Lists.concat(corrected.flags(), CarriedFlags.of(input, rated, last));
                Money charges = Money.sum(Lists.concat(rated.invoices(), corrected.adjustments()), Invoice::total);
                return new Bill(
                        month,
                        input,
                        new SharedFacts(rater.sales().all(), shared.poolGas()),
                        rated.flagged(flags),
                        corrected.restatements(),
                        corrected.adjustments(),
                        Balance.after(last, input, charges));
            }
            rated = rater.held(input, standing, rated.problems());
        } catch (Hold hold) {
            // A fault in this month's rows may be why a correction failed.
            List<Problem> faults = RowChecks.of(input, reference.book());
            rated = rater.held(input, standing, faults.isEmpty() ? List.of(hold.problem()) : faults);
        }
        return new Bill(
                month,
                input,
                new SharedFacts(List.of(), shared.poolGas()),
                stillInPool(rated, input, last).flagged(CarriedFlags.evenIfHeld(input, last)),
                List.of(),
                List.of(),
                Balance.after(last, input, Money.ZERO));
    }

    /** A member whose own row is unreadable must still hold the pool that it was in. */
    private static Rated stillInPool(Rated held, AccountInput input, @Nullable Bill last) {
        Optional<String> pool = last == null || input.account().isPresent()
                ? Optional.empty()
                : last.rated().poolId();
        return pool.map(id -> new Rated(
                        held.schedule(),
                        List.of(),
                        Balancing.heldMemberOf(id),
                        null,
                        held.standing(),
                        held.problems(),
                        List.of()))
                .orElse(held);
    }
}
