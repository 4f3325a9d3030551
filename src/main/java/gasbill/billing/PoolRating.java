package gasbill.billing;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.PastBill;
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
        if (gas == null) {
            return other.isEmpty()
                    ? Rated.idle("", before)
                    : Rated.of("", Invoice.ofOtherCharges(month, input.id(), "", other), before.charged());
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
        Standing after = before.billed(bill, balanced.position(), period.start());
        return new Rated("", List.of(invoice), balanced.balancing(), null, after, List.of(), balanced.flags());
    }
}
