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
        boolean ended = account.endsBy(firstMonth.atDay(1))
                || past.last()
                        .filter(last -> account.endsBy(last.period().end()))
                        .isPresent();
        return !month.isBefore(YearMonth.from(account.serviceStart())) && !ended && terms.inSeason(month);
    }

    /** The first read may fall in the month after service begins. */
    public boolean needsUsageIn(YearMonth month) {
        return covers(month) && !month.equals(YearMonth.from(account.serviceStart()));
    }
}
