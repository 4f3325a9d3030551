package gasbill.billing.ledger;

import gasbill.billing.value.Money;
import org.jspecify.annotations.Nullable;

/**
 * An account's deposit and its agreement, as a statement leaves them.
 *
 * @param agreement the latest, which is kept when it is over so that its row does not start it again
 */
public record Arrangements(Deposit deposit, @Nullable Agreement agreement) {
    public static final Arrangements NONE = new Arrangements(Deposit.NONE, null);

    /** The part of what is deferred that is not a level plan's. */
    public Money onAgreement() {
        return agreement == null ? Money.ZERO : agreement.left();
    }
}
