package gasbill.billing.tariff;

import java.time.Month;
import java.time.YearMonth;

/** Billing months from one to another, both included. It may run over the new year. */
public record Season(Month first, Month last) {

    public boolean contains(YearMonth month) {
        return monthsFromFirst(month.getMonth()) <= monthsFromFirst(last);
    }

    /** The latest start of this season on or before the month. */
    public YearMonth startOnOrBefore(YearMonth month) {
        return month.minusMonths(monthsFromFirst(month.getMonth()));
    }

    public boolean overlaps(Season other) {
        return monthsFromFirst(other.first) < length() || other.monthsFromFirst(first) < other.length();
    }

    public int length() {
        return monthsFromFirst(last) + 1;
    }

    private int monthsFromFirst(Month month) {
        return Math.floorMod(month.getValue() - first.getValue(), 12);
    }
}
