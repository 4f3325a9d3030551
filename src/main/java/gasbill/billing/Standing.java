package gasbill.billing;

import gasbill.billing.account.Charge;
import gasbill.billing.account.PastBill;
import gasbill.billing.transport.GasPosition;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What rating carries from one month to the next.
 *
 * @param bills our own of the last year, oldest first, and always the latest
 * @param gas null until the account has been balanced
 * @param waitingCharges other charges of a month in which the account was held
 * @param missed months in which the account was held and that nothing has billed since
 */
public record Standing(
        List<PastBill> bills, @Nullable GasPosition gas, List<Charge> waitingCharges, List<YearMonth> missed) {
    public static final Standing NEW = new Standing(List.of(), null, List.of(), List.of());

    public Standing {
        bills = List.copyOf(bills);
        waitingCharges = List.copyOf(waitingCharges);
        missed = List.copyOf(missed);
    }
}
