package gasbill.sample;

import java.io.IOException;
import java.math.BigDecimal;
import org.apache.commons.csv.CSVPrinter;

/** The meter of a home or small business, which counts hundreds of cubic feet and is read in a cycle. */
final class SampleMeter {
    private final SampleCustomer customer;
    private final ReadCalendar calendar;
    private final SeededRandom random;
    final int cycle;
    private final double heatingShare;

    SampleMeter(SampleCustomer customer) {
        this.customer = customer;
        this.calendar = customer.utility.calendar;
        this.random = customer.random.of("meter");
        this.cycle = random.of("cycle").below(ReadCalendar.CYCLES);
        this.heatingShare = customer.segment.heatingShare + random.of("heating").between(-0.12, 0.06);
    }

    /** A read's day, and all the gas that had passed by then. */
    private record Read(int day, long total) {
        Read part(int thirds) {
            return new Read(day, total * thirds / 3);
        }
    }

    private double expectedBy(int month) {
        return customer.yearlyTherms / 1.04 * calendar.yearsOfUseBefore(calendar.readDay(month, cycle), heatingShare);
    }

    /** The random variation is smaller than the use of the months on either side, so the reads never go backward. */
    private Read read(int month) {
        double expected = expectedBy(month);
        double room = Math.min(expected - expectedBy(month - 1), expectedBy(month + 1) - expected);
        return new Read(
                calendar.readDay(month, cycle),
                Math.round(expected + room * random.of(month).between(-0.12, 0.12)));
    }

    /** Moves and meter exchanges happen half-way through a period. */
    private Read midway(int month) {
        Read from = read(month - 1);
        Read to = read(month);
        return new Read((from.day + to.day) / 2, (from.total + to.total) / 2);
    }

    private Read start(int month) {
        return month == customer.firstMonth ? midway(month) : read(month - 1);
    }

    private Read end(int month) {
        return month == customer.finalMonth ? midway(month) : read(month);
    }

    int startDay(int month) {
        return start(month).day;
    }

    int endDay(int month) {
        return end(month).day;
    }

    double thermsIn(int month) {
        return (end(month).total - start(month).total) * customer.utility.thermFactor(month) / 1000.0;
    }

    void writeHistory(CSVPrinter history) throws IOException {
        Read from = read(-ReadCalendar.HISTORY_MONTHS - 1);
        for (int month = -ReadCalendar.HISTORY_MONTHS; month < 0; month++) {
            Read to = read(month);
            history.printRecord(
                    customer.id,
                    calendar.monthText(month),
                    calendar.dateText(from.day),
                    calendar.dateText(to.day),
                    Math.round((to.total - from.total) * customer.utility.thermFactor(month) / 1000.0),
                    "");
            from = to;
        }
    }

    void writeUsage(int month, CSVPrinter usage) throws IOException {
        if (isMissed(month)) {
            return;
        }
        // The meter system knows nothing of an estimate, so it starts from the last actual read.
        Read from = start(isMissed(month - 1) ? month - 1 : month);
        int exchange = exchangeMonth();
        long oldOffset = random.of("register").below(100_000);
        if (hasSecondMeter()) {
            Read to = end(month);
            writeRow(month, "A", from.part(2), to.part(2), oldOffset, usage);
            writeRow(month, "C", from.part(1), to.part(1), 0, usage);
            return;
        }
        if (month <= exchange) {
            writeRow(month, "A", from, month == exchange ? midway(month) : end(month), oldOffset, usage);
        }
        if (month >= exchange) {
            Read installed = midway(exchange);
            writeRow(month, "B", month == exchange ? installed : from, end(month), -installed.total, usage);
        }
    }

    private boolean staysPut() {
        return !customer.movesIn() && customer.finalMonth == SampleCustomer.NEVER;
    }

    private boolean hasSecondMeter() {
        return customer.hasRandomEvents()
                && customer.segment == CustomerSegment.SHOP
                && random.of("second meter").oneIn(25);
    }

    private int exchangeMonth() {
        return staysPut() ? random.of("exchange").below(400) : SampleCustomer.NEVER;
    }

    /** One read in fifty is missed, but never two running, nor around a change of meter. */
    private boolean isMissed(int month) {
        boolean plain = month >= 0
                && customer.hasRandomEvents()
                && staysPut()
                && Math.abs(exchangeMonth() - month) > 1
                && (month > 0 || !hasSecondMeter());
        return plain
                && random.of("missed").of(month).oneIn(47)
                && !random.of("missed").of(month - 1).oneIn(47);
    }

    private void writeRow(int month, String meter, Read from, Read to, long offset, CSVPrinter usage)
            throws IOException {
        boolean home = customer.segment == CustomerSegment.HOME;
        int rollover = home ? 10_000 : 100_000;
        usage.printRecord(
                customer.id,
                meter + customer.id.substring(1),
                calendar.dateText(from.day),
                calendar.dateText(to.day),
                random.of("estimate").of(month).oneIn(150) ? "yes" : "",
                "",
                (from.total + offset) % rollover,
                (to.total + offset) % rollover,
                BigDecimal.valueOf(customer.utility.thermFactor(month), 3),
                home ? 4 : 5);
    }
}
