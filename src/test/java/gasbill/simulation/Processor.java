package gasbill.simulation;

import gasbill.simulation.Autopay.Draw;
import java.time.LocalDate;

/** The payment processor, which takes the draws that are listed and reports them as payments. */
record Processor(Office office, Bank bank) {
    /** Most draws come back within days. Some come after they have ceased to be pending, and some never. */
    void take(AccountModel account, Draw draw) {
        office.note(draw.byBatch ? "draw listed by its batch" : "draw listed when due", account.customer.id);
        if (draw.amount < draw.sent.statement.amountDue()) {
            office.note("draw below the amount due", account.customer.id);
        }
        if (office.chance(10)) {
            office.note("draw failed", account.customer.id);
            return;
        }
        // A payment that quotes the draw's id settles it even if it is dated the day before.
        Entry payment = draw.id.isEmpty() || office.chance(40)
                ? bank.payment(draw.date.plusDays(office.between(0, 2)), draw.amount)
                : new Entry(draw.id, Entry.Kind.PAYMENT, draw.date.plusDays(office.between(-1, 2)), -draw.amount);
        LocalDate reported = draw.date.plusDays(office.between(1, 10));
        office.plan(reported, () -> {
            if (!draw.cancelled) {
                office.note("draw paid", account.customer.id);
                bank.send(account, payment);
            }
        });
    }
}
