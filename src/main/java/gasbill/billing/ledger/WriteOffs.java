package gasbill.billing.ledger;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.value.Money;
import java.util.List;

/**
 * What has been written off on an account.
 *
 * @param standing what was written off and not reversed
 * @param recovered what Gasbill has reversed, and no typed reversal has yet taken the place of
 * @param unpaid what was written off and has not been paid since, which decides whether a payment is flagged
 */
public record WriteOffs(Money standing, Money recovered, Money unpaid) {
    public static final WriteOffs NONE = new WriteOffs(Money.ZERO, Money.ZERO, Money.ZERO);

    /** The write-offs among the entries, less the reversals. */
    public static Money in(List<LedgerEntry> entries) {
        return Money.sum(
                entries,
                entry -> entry instanceof Adjustment adjustment && adjustment.kind() == Adjustment.Kind.WRITE_OFF
                        ? entry.amount()
                        : Money.ZERO);
    }
}
