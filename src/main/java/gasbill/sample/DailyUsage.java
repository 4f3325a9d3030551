package gasbill.sample;

import java.io.IOException;
import java.math.BigDecimal;
import org.apache.commons.csv.CSVPrinter;

/** The gas of a large account, which is measured each day and billed by the calendar month. */
final class DailyUsage {
    private final SampleCustomer customer;
    private final Almanac almanac;
    private final SeededRandom dice;

    DailyUsage(SampleCustomer customer) {
        this.customer = customer;
        this.almanac = customer.territory.almanac;
        this.dice = customer.dice.of("daily gas");
    }

    private long thermsOn(int day) {
        double share = customer.segment.heatingShare;
        double years = almanac.yearsOfUseBefore(day + 1, share) - almanac.yearsOfUseBefore(day, share);
        return Math.round(customer.yearlyTherms * years * dice.of(day).between(0.85, 1.15));
    }

    long thermsIn(int month) {
        long therms = 0;
        for (int day = almanac.firstDay(month); day < almanac.firstDay(month + 1); day++) {
            therms += thermsOn(day);
        }
        return therms;
    }

    /**
     * The gas nominated and not yet used at the start of a day. Nominations follow from it, so it can't drift. An
     * account that switches is in balance when it does.
     */
    private long imbalanceBefore(int day, int month) {
        int first = almanac.firstDay(month);
        int next = almanac.firstDay(month + 1);
        if (day == almanac.firstDay(0) || (customer.segment.switchesSoon() && (day == first || day == next))) {
            return 0;
        }
        double excess = (excessAfter(month - 1) * (next - day) + excessAfter(month) * (day - first)) / (next - first);
        return Math.round(
                excess + customer.yearlyTherms / 365 * dice.of("slack").of(day).between(-0.04, 0.04));
    }

    /** Now and then a month ends out of tolerance, and the next one makes up for it. */
    private double excessAfter(int month) {
        boolean out = month >= 0
                && customer.isEventful()
                && customer.alwaysTransports()
                && dice.of("excess").of(month).oneIn(30);
        return out ? 0.08 * customer.yearlyTherms / 12 : 0;
    }

    void writeHistory(CSVPrinter history) throws IOException {
        for (int month = -Almanac.HISTORY_MONTHS; month < 0; month++) {
            if (customer.isBilled(month)) {
                long therms = thermsIn(month);
                long sales = (long) customer.dailySalesTherms()
                        * almanac.month(month).lengthOfMonth();
                history.printRecord(
                        customer.id,
                        almanac.monthText(month),
                        almanac.dateText(almanac.firstDay(month)),
                        almanac.dateText(almanac.firstDay(month + 1)),
                        therms,
                        BigDecimal.valueOf(
                                Math.round(100 * customer.prices(month).baseRevenue((double) therms - sales)), 2));
            }
        }
    }

    void writeUsage(int month, CSVPrinter usage, CSVPrinter daily) throws IOException {
        int first = almanac.firstDay(month);
        int next = almanac.firstDay(month + 1);
        String meter = "T" + customer.id.substring(1);
        usage.printRecord(
                customer.id,
                meter,
                almanac.dateText(first),
                almanac.dateText(next),
                "",
                thermsIn(month),
                "",
                "",
                "",
                "");
        Prices prices = customer.prices(month);
        for (int day = first; day < next && prices.needsDailyGas(); day++) {
            long therms = thermsOn(day);
            long planned = therms
                    - customer.dailySalesTherms()
                    + imbalanceBefore(day + 1, month)
                    - imbalanceBefore(day, month);
            if (prices.schedule.isTransport()) {
                daily.printRecord(customer.id, almanac.dateText(day), therms, planned, "");
            } else {
                daily.printRecord(customer.id, almanac.dateText(day), therms, "", planned);
            }
        }
    }
}
