package gasbill.sample;

import java.io.IOException;
import java.math.BigDecimal;
import org.apache.commons.csv.CSVPrinter;

/** The gas of a large account, which is measured each day and billed by the calendar month. */
final class DailyUsage {
    private final SampleCustomer customer;
    private final ReadCalendar calendar;
    private final SeededRandom random;

    DailyUsage(SampleCustomer customer) {
        this.customer = customer;
        this.calendar = customer.utility.calendar;
        this.random = customer.random.of("daily gas");
    }

    private long thermsOn(int day) {
        double share = customer.segment.heatingShare;
        double years = calendar.yearsOfUseBefore(day + 1, share) - calendar.yearsOfUseBefore(day, share);
        return Math.round(customer.yearlyTherms * years * random.of(day).between(0.85, 1.15));
    }

    long thermsIn(int month) {
        long therms = 0;
        for (int day = calendar.firstDay(month); day < calendar.firstDay(month + 1); day++) {
            therms += thermsOn(day);
        }
        return therms;
    }

    /**
     * The gas nominated and not yet used at the start of a day. Nominations are derived from it, so it stays bounded.
     * It is zero on any day that an account may switch schedules.
     */
    private long imbalanceBefore(int day, int month) {
        int first = calendar.firstDay(month);
        int next = calendar.firstDay(month + 1);
        if (day == calendar.firstDay(0) || (customer.segment.switchesSoon() && (day == first || day == next))) {
            return 0;
        }
        double excess = (excessAfter(month - 1) * (next - day) + excessAfter(month) * (day - first)) / (next - first);
        return Math.round(excess
                + customer.yearlyTherms / 365 * random.of("slack").of(day).between(-0.04, 0.04));
    }

    /** Now and then a month ends out of tolerance, and the next one makes up for it. */
    private double excessAfter(int month) {
        boolean out = month >= 0
                && customer.hasRandomEvents()
                && customer.alwaysTransports()
                && random.of("excess").of(month).oneIn(30);
        return out ? 0.08 * customer.yearlyTherms / 12 : 0;
    }

    void writeHistory(CSVPrinter history) throws IOException {
        for (int month = -ReadCalendar.HISTORY_MONTHS; month < 0; month++) {
            if (customer.isBilled(month)) {
                long therms = thermsIn(month);
                long sales = (long) customer.dailySalesTherms()
                        * calendar.month(month).lengthOfMonth();
                history.printRecord(
                        customer.id,
                        calendar.monthText(month),
                        calendar.dateText(calendar.firstDay(month)),
                        calendar.dateText(calendar.firstDay(month + 1)),
                        therms,
                        BigDecimal.valueOf(
                                Math.round(100 * customer.estimator(month).baseRevenue((double) therms - sales)), 2));
            }
        }
    }

    void writeUsage(int month, CSVPrinter usage, CSVPrinter daily) throws IOException {
        int first = calendar.firstDay(month);
        int next = calendar.firstDay(month + 1);
        String meter = "T" + customer.id.substring(1);
        usage.printRecord(
                customer.id,
                meter,
                calendar.dateText(first),
                calendar.dateText(next),
                "",
                thermsIn(month),
                "",
                "",
                "",
                "");
        BillEstimator estimator = customer.estimator(month);
        for (int day = first; day < next && estimator.needsDailyGas(); day++) {
            long therms = thermsOn(day);
            long planned = therms
                    - customer.dailySalesTherms()
                    + imbalanceBefore(day + 1, month)
                    - imbalanceBefore(day, month);
            if (estimator.schedule.isTransport()) {
                daily.printRecord(customer.id, calendar.dateText(day), therms, planned, "");
            } else {
                daily.printRecord(customer.id, calendar.dateText(day), therms, "", planned);
            }
        }
    }
}
