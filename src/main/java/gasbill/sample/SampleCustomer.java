package gasbill.sample;

import gasbill.sample.Names.Town;

/** One made-up account: who it is, its contract, and what it uses and pays each month. */
final class SampleCustomer {
    static final int NEVER = Integer.MAX_VALUE;
    static final long MAX_ACCOUNTS = 1_000_000_000;
    static final int TELEMETRY_DOLLARS = 35;
    static final int FEE_DOLLARS = 25;

    /** The last month in which an account closes. */
    static final int LAST_MOVE = 24;

    /** Shares no factor with the number of ids, so its multiples visit each one once, out of order. */
    private static final long ID_STRIDE = 618_033_989;

    final Territory territory;
    final long number;
    final String id;
    final Segment segment;
    final SeededRandom dice;
    final Town town;
    final double yearlyTherms;
    final int changeMonth;
    final boolean movesIn;
    final int finalMonth;

    SampleCustomer(Territory territory, long number) {
        long serial = (number * ID_STRIDE + territory.dice.of("ids").below((int) MAX_ACCOUNTS)) % MAX_ACCOUNTS;
        this.territory = territory;
        this.number = number;
        this.id = Long.toString(10 * MAX_ACCOUNTS + serial).substring(1);
        this.segment = Segment.of(number);
        this.dice = territory.dice.of("customers").of(number);
        this.town =
                Names.town(territory.prices(segment.openingSchedule, 0).schedule.state(), dice);
        this.yearlyTherms = segment.yearlyTherms * size();
        this.changeMonth = changeMonth();
        boolean mayMove = !segment.isLarge() && isEventful();
        this.movesIn = mayMove && dice.of("moves in").oneIn(400);
        this.finalMonth = mayMove && dice.of("moves out").oneIn(40)
                ? 1 + dice.of("final month").below(LAST_MOVE)
                : NEVER;
    }

    boolean isEventful() {
        return number >= Segment.SHOWCASE;
    }

    /** Averages about 1. Small accounts are skewed, and the odd large one falls short of its annual minimum. */
    private double size() {
        if (!segment.isLarge()) {
            return dice.of("size").between(0.4, 1.6) * dice.of("skew").between(0.6, 1.4);
        }
        return isEventful() && dice.of("shrunk").oneIn(15)
                ? 0.4
                : dice.of("size").between(0.75, 1.4);
    }

    private int changeMonth() {
        if (segment.switchesSoon()) {
            return 1 + dice.of("change").below(isEventful() ? 24 : 2);
        }
        return segment.changesSchedule() ? -14 - dice.of("change").below(12) : NEVER;
    }

    Prices prices(int month) {
        return territory.prices(month < changeMonth ? segment.openingSchedule : segment.laterSchedule, month);
    }

    boolean isBilled(int month) {
        return month <= finalMonth && (month >= 0 || !movesIn) && prices(month).inSeason;
    }

    boolean isTaxExempt() {
        return segment == Segment.HOSPITAL;
    }

    boolean alwaysTransports() {
        return !segment.changesSchedule() && prices(0).schedule.isTransport();
    }

    /** The pool's id, or empty. Each state has a pool for every 50,000 accounts. */
    String pool() {
        boolean pooled = alwaysTransports() && (isEventful() ? dice.of("pool").oneIn(2) : segment != Segment.MILL);
        return pooled ? "POOL-" + town.state() + "-" + (1 + number / 50_000) : "";
    }

    /** Gas bought each day on the schedule of a small business, or 0. */
    int dailySalesTherms() {
        return segment == Segment.MILL && (!isEventful() || dice.of("sales gas").oneIn(4)) ? 40 : 0;
    }

    int reservationDollars() {
        return segment == Segment.FOUNDRY && dice.of("reservation").oneIn(2) ? 450 : 0;
    }

    boolean owesFee(int month) {
        return !segment.isLarge() && month >= 0 && dice.of("fee").of(month).oneIn(500);
    }

    double therms(int month) {
        return segment.isLarge() ? new DailyUsage(this).thermsIn(month) : new Meter(this).thermsIn(month);
    }

    /** Near the month's bill, leaving out penalties, minimums, proration and switching charges. */
    long billCents(int month) {
        if (!isBilled(month)) {
            return 0;
        }
        Prices prices = prices(month);
        int sales = dailySalesTherms() * territory.almanac.month(month).lengthOfMonth();
        double dollars = prices.beforeTax(therms(month) - sales)
                + (sales > 0
                        ? territory.prices(Segment.SHOP.openingSchedule, month).beforeTax(sales)
                        : 0)
                + (prices.schedule.isTransport() ? TELEMETRY_DOLLARS + reservationDollars() : 0)
                + (owesFee(month) ? FEE_DOLLARS : 0);
        return Math.round(dollars * (100 + (isTaxExempt() ? 0 : town.taxPercent())));
    }

    /** Last month's bill. Now and then a customer misses a month, and catches up in the next. */
    long paymentCents(int month) {
        return (isLate(month) ? 0 : billCents(month - 1)) + (isLate(month - 1) ? billCents(month - 2) : 0);
    }

    private boolean isLate(int month) {
        return month >= 0 && !segment.isLarge() && dice.of("late").of(month).oneIn(16);
    }
}
