package gasbill.billing;

import gasbill.billing.invoice.Invoice;
import gasbill.billing.minimum.Progress;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of rating one account or pool for one month.
 *
 * @param schedule the one billed, or else the one in force; empty for a pool or an unknown id
 * @param problems why it is held; a held account has no invoices
 */
public record Rated(
        String schedule,
        List<Invoice> invoices,
        @Nullable Balancing balancing,
        @Nullable Progress progress,
        Standing standing,
        List<Problem> problems,
        List<Flag> flags) {

    public Rated {
        invoices = List.copyOf(invoices);
        problems = List.copyOf(problems);
        flags = List.copyOf(flags);
    }

    public boolean isHeld() {
        return !problems.isEmpty();
    }
}
