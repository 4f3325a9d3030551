package gasbill.billing;

import gasbill.billing.account.AccountInput;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.reference.Reference;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.ArrayList;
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
        Standing standing = last == null ? Standing.NEW : last.rated().standing();
        var rater = new Rater(reference, archive, new SalesAsked(shared.sales()));
        Rated rated;
        try {
            Corrections.Outcome corrected = new Corrections(rater, input, shared).apply(standing);
            rated = rater.rate(input, corrected.standing(), shared.poolGasIn(month));
            if (!rated.isHeld()) {
                List<Flag> flags = Lists.concat(corrected.flags(), carriedFlags(input, rated, last));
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
            rated = rater.held(
                    input, standing, input.problems().isEmpty() ? List.of(hold.problem()) : input.problems());
        }
        return new Bill(
                month,
                input,
                new SharedFacts(List.of(), shared.poolGas()),
                stillInPool(rated, input, last).flagged(input.flags()),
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

    private static List<Flag> carriedFlags(AccountInput input, Rated rated, @Nullable Bill last) {
        List<Flag> flags = new ArrayList<>(input.flags());
        if (input.address().isPresent()) {
            for (YearMonth missed : rated.standing().missed()) {
                flags.add(new Flag(
                        "unbilled_month",
                        "Held in " + missed + " and not billed for it since. Bill it in corrections.csv."));
            }
        } else if (last != null && last.input().address().isPresent() && !isSettled(last)) {
            flags.add(new Flag(
                    "account_removed",
                    "No longer in the input, though it was in service or has a balance (%s). The balance is carried."
                            .formatted(last.balance().amountDue().display())));
        }
        return flags;
    }

    private static boolean isSettled(Bill last) {
        return last.balance().amountDue().isZero()
                && last.input()
                        .account()
                        .filter(account -> account.serviceEnd() == null)
                        .isEmpty();
    }
}
