package gasbill.billing;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.Pool;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.rating.OtherCharges;
import gasbill.billing.reference.Reference;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.transport.Balanced;
import gasbill.billing.transport.Balancing;
import gasbill.billing.transport.PoolGas;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Exact;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pool's month: its members' days balanced as one, and billed untaxed to the agent. */
record PoolRating(Reference reference, AccountInput input, Pool pool, Standing before) {

    Rated rate(@Nullable PoolGas gas) {
        YearMonth month = reference.month();
        List<Line> other = OtherCharges.lines(before.chargesWith(input));
        if (gas == null || (gas.days().isEmpty() && gas.heldMembers().isEmpty())) {
            Rated rated = other.isEmpty()
                    ? Rated.idle("", before)
                    : Rated.of("", Invoice.ofOtherCharges(month, input.id(), "", other), before.charged());
            return rated.flagged(imbalanceLeft());
        }
        if (!gas.heldMembers().isEmpty()) {
            throw new Hold(
                    "member_held",
                    pool.origin(),
                    "The pool is balanced on all of its members, and these are held: %s. Clear their exceptions."
                            .formatted(String.join(", ", gas.heldMembers())));
        }
        Schedule schedule = reference.book().require(gas.schedule(), pool.origin());
        Balanced balanced = Balanced.transportation(gas.days(), before.gasOr(pool.opening()), schedule, reference);
        List<Line> lines = new ArrayList<>(balanced.lines());
        lines.addAll(other);

        var period = new BillingPeriod(
                gas.days().get(0).day(),
                gas.days().get(gas.days().size() - 1).day().plusDays(1));
        Therms used = Therms.sum(gas.days(), Balancing.Day::used);
        Invoice invoice = Invoice.of(month, input.id(), Invoice.Kind.POOL, "", period, used, Exact.ONE, lines);
        var bill = new PastBill(month, period, "", used, used, null, invoice.total(), false);
        Standing after = before.billed(bill, balanced.position());
        return new Rated("", List.of(invoice), balanced.balancing(), null, after, List.of(), balanced.flags())
                .flagged(overlap(period));
    }

    /** Said once, in the first month without members. */
    private List<Flag> imbalanceLeft() {
        Therms imbalance = before.gasOr(pool.opening()).imbalance();
        boolean justEmptied = new PastBills(before.bills())
                .in(reference.month().minusMonths(1))
                .isPresent();
        return justEmptied && !imbalance.isZero()
                ? List.of(new Flag(
                        "imbalance_left_behind",
                        "The pool has no members this month, and keeps an imbalance of %s therms until it has some again."
                                .formatted(imbalance.display())))
                : List.of();
    }

    /** Members on different read cycles split a gas day between two bills, and each part meets its order alone. */
    private List<Flag> overlap(BillingPeriod period) {
        return before.bills().stream()
                .filter(earlier -> earlier.period().overlaps(period))
                .map(earlier -> new Flag(
                        "pool_days_overlap",
                        "Some gas days of %s were also balanced in %s. Read all members on the same days."
                                .formatted(period, earlier.month())))
                .toList();
    }
}
