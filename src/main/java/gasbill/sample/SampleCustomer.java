package gasbill.sample;

import gasbill.sample.SampleNames.Town;

/** One made-up account: who it is, its contract, and what it uses and pays each month. */
final class SampleCustomer {
    static final int NEVER = Integer.MAX_VALUE;
    static final long MAX_ACCOUNTS = 1_000_000_000;
    static final int TELEMETRY_DOLLARS = 35;
    static final int FEE_DOLLARS = 25;

    /** The last month in which an account opens or closes. */
    static final int LAST_MOVE = 24;

    /** This number shares no factor with the number of ids, so its multiples visit each one once, out of order. */
    private static final long ID_STRIDE = 618_033_989;

    final SampleUtility utility;
    final long number;
    final String id;
    final CustomerSegment segment;
    final SeededRandom random;
    final Town town;
    final double yearlyTherms;
    final int changeMonth;

    /** The month of its first bill, which is negative for an account that has a history. */
    final int firstMonth;

    final int finalMonth;

    SampleCustomer(SampleUtility utility, long number) {
        long serial = (number * ID_STRIDE + utility.random.of("ids").below((int) MAX_ACCOUNTS)) % MAX_ACCOUNTS;
        this.utility = utility;
        this.number = number;
        this.id = Long.toString(10 * MAX_ACCOUNTS + serial).substring(1);
        this.segment = CustomerSegment.of(number);
        this.random = utility.random.of("customers").of(number);
        this.town = SampleNames.town(
                utility.estimator(segment.openingSchedule, 0).schedule.state(), random);
        this.yearlyTherms = segment.yearlyTherms * size();
        this.changeMonth = changeMonth();
        boolean mayMove = !segment.isLarge() && hasRandomEvents();
        this.firstMonth = mayMove && random.of("moves in").oneIn(60)
                ? random.of("first month").below(LAST_MOVE)
                : -NEVER;
        this.finalMonth = mayMove && !movesIn() && random.of("moves out").oneIn(40)
                ? 1 + random.of("final month").below(LAST_MOVE)
                : NEVER;
    }

    boolean movesIn() {
        return firstMonth >= 0;
    }

    boolean hasRandomEvents() {
        return number >= CustomerSegment.TRIAL_ACCOUNTS;
    }

    /**
     * The account's use as a multiple of its segment's. Small accounts are skewed, and the odd large one falls short of
     * its annual minimum.
     */
    private double size() {
        if (!segment.isLarge()) {
            return random.of("size").between(0.4, 1.6) * random.of("skew").between(0.6, 1.4);
        }
        return hasRandomEvents() && random.of("shrunk").oneIn(15)
                ? 0.4
                : random.of("size").between(0.75, 1.4);
    }

    private int changeMonth() {
        if (segment.switchesSoon()) {
            return 1 + random.of("change").below(hasRandomEvents() ? 24 : 2);
        }
        return segment.changesSchedule() ? -14 - random.of("change").below(12) : NEVER;
    }

    BillEstimator estimator(int month) {
        return utility.estimator(month < changeMonth ? segment.openingSchedule : segment.laterSchedule, month);
    }

    boolean isBilled(int month) {
        return month <= finalMonth && month >= firstMonth && estimator(month).inSeason;
    }

    boolean isTaxExempt() {
        return segment == CustomerSegment.HOSPITAL;
    }

    boolean alwaysTransports() {
        return !segment.changesSchedule() && estimator(0).schedule.isTransport();
    }

    /** The pool's id, or empty. Each state has a pool for every 50,000 accounts. */
    String pool() {
        boolean pooled = alwaysTransports()
                && (hasRandomEvents() ? random.of("pool").oneIn(2) : segment != CustomerSegment.MILL);
        return pooled ? "POOL-" + town.state() + "-" + (1 + number / 50_000) : "";
    }

    /** Gas bought each day on the schedule of a small business, or 0. */
    int dailySalesTherms() {
        return segment == CustomerSegment.MILL
                        && (!hasRandomEvents() || random.of("sales gas").oneIn(4))
                ? 40
                : 0;
    }

    int reservationDollars() {
        return segment == CustomerSegment.FOUNDRY && random.of("reservation").oneIn(2) ? 450 : 0;
    }

    boolean owesFee(int month) {
        return !segment.isLarge() && month >= 0 && random.of("fee").of(month).oneIn(500);
    }

    double therms(int month) {
        return segment.isLarge() ? new DailyUsage(this).thermsIn(month) : new SampleMeter(this).thermsIn(month);
    }

    /** An estimate of the month's bill, which leaves out penalties, minimums, proration and switching charges. */
    long billCents(int month) {
        if (!isBilled(month)) {
            return 0;
        }
        BillEstimator estimator = estimator(month);
        int sales = dailySalesTherms() * utility.calendar.month(month).lengthOfMonth();
        double dollars = estimator.beforeTax(therms(month) - sales)
                + (sales > 0
                        ? utility.estimator(CustomerSegment.SHOP.openingSchedule, month)
                                .beforeTax(sales)
                        : 0)
                + (estimator.schedule.isTransport() ? TELEMETRY_DOLLARS + reservationDollars() : 0)
                + (owesFee(month) ? FEE_DOLLARS : 0);
        return Math.round(dollars * (100 + (isTaxExempt() ? 0 : town.taxPercent())));
    }

    int cycle() {
        return segment.isLarge() ? ReadCalendar.CALENDAR_MONTH : new SampleMeter(this).cycle;
    }

    /** A twelfth of a usual year's bills, in whole dollars. */
    long averageBillCents() {
        return 100 * (long) Math.ceil(estimator(0).beforeTax(yearlyTherms / 12) * (100 + town.taxPercent()) / 100);
    }
}
