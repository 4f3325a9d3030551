package gasbill.billing.meter;

import gasbill.billing.account.Account;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.BillingPeriod;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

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

    /** The months of ours that needed a usage row and had no bill, and that this period follows on to cover. */
    public List<YearMonth> skippedBy(BillingPeriod period, YearMonth month) {
        PastBill last = past.last().orElse(null);
        if (last != null && !last.period().end().equals(period.start())) {
            return List.of();
        }
        List<YearMonth> skipped = new ArrayList<>(0);
        YearMonth earliest = last == null || last.month().isBefore(firstMonth)
                ? firstMonth
                : last.month().plusMonths(1);
        for (YearMonth each = earliest; each.isBefore(month); each = each.plusMonths(1)) {
            // A first bill has no last one to follow on from, so its days have to show that it covers the month.
            boolean covered = last != null
                    || !period.start().isAfter(each.atDay(1))
                    || !period.start().isAfter(account.serviceStart());
            if (covered && needsUsageIn(each)) {
                skipped.add(each);
            }
        }
        return skipped;
    }

    /** The first read may fall in the month after service begins. */
    public boolean needsUsageIn(YearMonth month) {
        return covers(month) && !month.equals(YearMonth.from(account.serviceStart()));
    }
}
