package gasbill.billing.ledger;

import gasbill.billing.value.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A past-due notice that an account was given.
 *
 * @param step its number, or 0 for a mark that the account's next notice is a first one again
 * @param disconnectOn the earliest day of disconnection that it states, if any
 */
public record SentNotice(
        LocalDate date,
        int step,
        String name,
        Money amount,
        @Nullable LocalDate disconnectOn) {
    public static SentNotice restartOn(LocalDate day) {
        return new SentNotice(day, 0, "", Money.ZERO, null);
    }

    public boolean isRestart() {
        return step == 0;
    }
}
