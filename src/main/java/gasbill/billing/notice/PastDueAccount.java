package gasbill.billing.notice;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Protection;
import gasbill.billing.ledger.SentNotice;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A row of one day's past-due list.
 *
 * @param account the rows that describe it
 * @param covered the part that protections or an agreement keep from any notice
 * @param notices since it was last under the first step's least amount, oldest first and with the day's own
 * @param today what the day adds to its record: a notice, a mark that it starts again, or nothing
 */
public record PastDueAccount(
        AccountInput account,
        Money pastDue,
        Money covered,
        LocalDate oldestDueDate,
        List<Protection> protections,
        boolean onAgreement,
        List<SentNotice> notices,
        @Nullable SentNotice today) {
    /** The notice that it is given on the day. */
    public Optional<SentNotice> notice() {
        return Optional.ofNullable(today).filter(notice -> !notice.isRestart());
    }

    public Optional<SentNotice> lastNotice() {
        return notices.stream().reduce((earlier, later) -> later);
    }

    /** The latest day that any of its notices has stated. */
    public Optional<LocalDate> disconnectOn() {
        return NoticeRules.latestDisconnection(notices);
    }
}
