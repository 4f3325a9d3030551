package gasbill.billing.account;

import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What an account or pool brought with it from the system before ours. */
public record Opening(
        Money balance, Therms imbalance, @Nullable LocalDate imbalanceDeadline) {
    public static final Opening NONE = new Opening(Money.ZERO, Therms.ZERO, null);
}
