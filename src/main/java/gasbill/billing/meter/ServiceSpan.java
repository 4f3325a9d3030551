package gasbill.billing.meter;

import gasbill.billing.account.Account;
import gasbill.billing.account.PastBills;
import gasbill.billing.tariff.Terms;
import java.time.YearMonth;

/**
 * The months in which an account has something to bill.
 *
 * @param firstMonth the first that we billed
 */
public record ServiceSpan(Account account, Terms terms, PastBills past, YearMonth firstMonth) {

    /** From the month in which service begins until a bill reaches its end, and only in season. */
    public boolean covers(YearMonth month) {
        return !month.isBefore(YearMonth.from(account.serviceStart())) && !hasEnded() && terms.inSeason(month);
    }

    /** Whether a bill has reached the end of service, or that lies before our first month. */
    public boolean hasEnded() {
        return account.endsBy(firstMonth.atDay(1))
                || past.last()
                        .filter(last -> account.endsBy(last.period().end()))
                        .isPresent();
    }

    /** The first read may fall in the month after service begins. */
    public boolean needsUsageIn(YearMonth month) {
        return covers(month) && !month.equals(YearMonth.from(account.serviceStart()));
    }
}
