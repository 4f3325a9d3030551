package gasbill.billing.result;

import gasbill.billing.account.MeterHistory;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import gasbill.billing.value.Therms;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of rating one account or pool for one month.
 *
 * @param schedule the one billed, or else the one in force; empty for a pool or an unknown id
 * @param waiting whether its bill is still to come in this month, so that it is neither billed nor held
 * @param problems why it is held; a held account has no invoices
 */
public record RatingResult(
        String schedule,
        List<Invoice> invoices,
        @Nullable Balancing balancing,
        @Nullable MinimumProgress progress,
        CarriedForward carriedForward,
        boolean waiting,
        List<Problem> problems,
        List<Flag> flags) {

    public RatingResult {
        invoices = List.copyOf(invoices);
        problems = List.copyOf(problems);
        flags = List.copyOf(flags);
    }

    public RatingResult(
            String schedule,
            List<Invoice> invoices,
            @Nullable Balancing balancing,
            @Nullable MinimumProgress progress,
            CarriedForward carriedForward,
            List<Problem> problems,
            List<Flag> flags) {
        this(schedule, invoices, balancing, progress, carriedForward, false, problems, flags);
    }

    public static RatingResult idle(String schedule, CarriedForward carriedForward) {
        return new RatingResult(schedule, List.of(), null, null, carriedForward, List.of(), List.of());
    }

    public static RatingResult of(String schedule, Invoice invoice, CarriedForward carriedForward) {
        return new RatingResult(schedule, List.of(invoice), null, null, carriedForward, List.of(), List.of());
    }

    public RatingResult flagged(List<Flag> more) {
        return withFlags(Lists.concat(flags, more));
    }

    public RatingResult withFlags(List<Flag> all) {
        return new RatingResult(schedule, invoices, balancing, progress, carriedForward, waiting, problems, all);
    }

    public RatingResult withInvoices(List<Invoice> others) {
        return new RatingResult(schedule, others, balancing, progress, carriedForward, waiting, problems, flags);
    }

    public RatingResult asSecondBill() {
        return withInvoices(Lists.map(invoices, Invoice::onSecondBill));
    }

    public RatingResult with(MeterHistory meters) {
        return with(carriedForward.with(meters));
    }

    public RatingResult with(CarriedForward other) {
        return new RatingResult(schedule, invoices, balancing, progress, other, waiting, problems, flags);
    }

    /** For a member that is held or waiting, and so has no gas days to give its pool. */
    public RatingResult inPool(String poolId) {
        return new RatingResult(
                schedule, invoices, Balancing.heldMemberOf(poolId), progress, carriedForward, waiting, problems, flags);
    }

    /** The pool that the account belongs to this month. */
    public Optional<String> poolId() {
        return Optional.ofNullable(balancing).map(Balancing::poolId);
    }

    /** The therms that count toward the state's sales, a transportation account's sales gas included. */
    public Therms salesTherms(TariffBook book) {
        return Therms.sum(
                invoices, invoice -> book.isTransport(invoice.schedule()) ? Therms.ZERO : invoice.gasBilled());
    }

    public boolean isHeld() {
        return !problems.isEmpty();
    }
}
