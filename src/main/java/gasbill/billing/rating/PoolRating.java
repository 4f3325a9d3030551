package gasbill.billing.rating;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.Pool;
import gasbill.billing.charge.OtherCharges;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.month.BillHistory;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.RatingResult;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.transport.Balancing;
import gasbill.billing.transport.BalancingResult;
import gasbill.billing.transport.PoolGas;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Hold;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pool's month: its members' days balanced as one, and billed untaxed to the agent. */
record PoolRating(ReferenceData reference, BillHistory history, AccountInput input, Pool pool, CarriedForward before) {

    RatingResult rate(@Nullable PoolGas gas) {
        YearMonth month = reference.month();
        List<Line> other = OtherCharges.lines(before.chargesWith(input));
        if (gas == null || (gas.days().isEmpty() && gas.heldMembers().isEmpty())) {
            RatingResult rated = other.isEmpty()
                    ? RatingResult.idle("", before)
                    : RatingResult.of(
                            "", Invoice.ofOtherCharges(month, input.id(), "", other), before.withNothingWaiting());
            return rated.flagged(imbalanceLeft());
        }
        if (!gas.heldMembers().isEmpty()) {
            throw new Hold(
                    ProblemKind.MEMBER_HELD,
                    pool.origin(),
                    "The pool is balanced on all of its members, and these are held: %s. Clear their exceptions."
                            .formatted(String.join(", ", gas.heldMembers())));
        }
        Schedule schedule = reference.book().require(gas.schedule(), pool.origin());
        BalancingResult balanced =
                BalancingResult.transportation(gas.days(), before.gasOr(pool.opening()), schedule, reference);
        List<Line> lines = new ArrayList<>(balanced.lines());
        lines.addAll(other);

        var period = new BillingPeriod(
                gas.days().get(0).day(),
                gas.days().get(gas.days().size() - 1).day().plusDays(1));
        Therms used = Therms.sum(gas.days(), Balancing.Day::used);
        Invoice invoice = Invoice.of(month, input.id(), Invoice.Kind.POOL, "", period, used, Fraction.ONE, lines)
                .in(schedule.unit());
        var bill = new PastBill(month, period, "", used, used, null, invoice.total(), false);
        CarriedForward after = before.billed(bill, balanced.position());
        return new RatingResult("", List.of(invoice), balanced.balancing(), null, after, List.of(), balanced.flags())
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
                        FlagKind.IMBALANCE_LEFT_BEHIND,
                        "The pool has no members this month, and keeps an imbalance of %s until it has some again."
                                .formatted(lastUnit().of(imbalance))))
                : List.of();
    }

    private GasUnit lastUnit() {
        return history.find(reference.month().minusMonths(1), input.id())
                .map(last -> last.bill().unit(reference.book()))
                .orElse(GasUnit.THERM);
    }

    /** Members on different read cycles split a gas day between two bills, and each part meets its order alone. */
    private List<Flag> overlap(BillingPeriod period) {
        return before.bills().stream()
                .filter(earlier -> earlier.period().overlaps(period))
                .map(earlier -> new Flag(
                        FlagKind.POOL_DAYS_OVERLAP,
                        "Some gas days of %s were also balanced in %s. Read all members on the same days."
                                .formatted(period, earlier.month())))
                .toList();
    }
}
