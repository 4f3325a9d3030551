package gasbill.billing;

import static gasbill.billing.value.Therms.therms;

import gasbill.billing.account.GasDay;
import gasbill.billing.account.Usage;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.time.YearMonth;

/** Input rows from plain text. */
final class Rows {
    private Rows() {}

    static BillingPeriod period(String from, String to) {
        return new BillingPeriod(LocalDate.parse(from), LocalDate.parse(to));
    }

    static BillingPeriod wholeOf(YearMonth month) {
        return new BillingPeriod(month.atDay(1), month.plusMonths(1).atDay(1));
    }

    static Usage usage(BillingPeriod period, String quantity, int line) {
        return new Usage("", period, false, therms(quantity), null, new Origin("usage.csv", line));
    }

    static Usage estimate(YearMonth month, String quantity) {
        return new Usage("", wholeOf(month), true, therms(quantity), null, new Origin("usage.csv", 2));
    }

    static GasDay gasDay(String day, String scheduled, String used, String removed) {
        Therms planned = scheduled == null ? null : therms(scheduled);
        return new GasDay(
                LocalDate.parse(day), therms(used), planned, planned, therms(removed), new Origin("daily.csv", 2));
    }
}
