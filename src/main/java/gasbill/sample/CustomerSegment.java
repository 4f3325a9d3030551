package gasbill.sample;

import java.util.List;

/** The kinds of customer, and their mix. */
enum CustomerSegment {
    HOME("410", "410", 570, 0.76),
    SHOP("420", "420", 2_300, 0.62),
    LAUNDRY("424", "424", 55_000, 0.15),
    BAKERY("425", "425", 70_000, 0.10),
    NURSERY("439", "439", 120_000, 0.20),
    HOSPITAL("440", "440", 110_000, 0.25),
    ORCHARD("444", "444", 70_000, 0),
    MILL("456", "456", 600_000, 0.05),
    FOUNDRY("116", "116", 95_000, 0.15),
    CREAMERY("116", "122", 130_000, 0.05),
    CANNERY("116", "132", 420_000, 0.10),
    BREWERY("424", "425", 60_000, 0.10),
    DISTILLERY("425", "424", 60_000, 0.10);

    /** The first accounts include each large kind. They have no moves or imbalances, so a small trial is simple. */
    static final int TRIAL_ACCOUNTS = 200;

    private static final List<CustomerSegment> LARGE =
            List.of(MILL, LAUNDRY, FOUNDRY, HOSPITAL, BAKERY, NURSERY, ORCHARD, CREAMERY, CANNERY, BREWERY, DISTILLERY);

    final String openingSchedule;
    final String laterSchedule;
    final int yearlyTherms;
    final double heatingShare;

    CustomerSegment(String openingSchedule, String laterSchedule, int yearlyTherms, double heatingShare) {
        this.openingSchedule = openingSchedule;
        this.laterSchedule = laterSchedule;
        this.yearlyTherms = yearlyTherms;
        this.heatingShare = heatingShare;
    }

    /** One account in 700 is large, and one in nine is a small business. */
    static CustomerSegment of(long number) {
        int spacing = number < TRIAL_ACCOUNTS ? TRIAL_ACCOUNTS / LARGE.size() : 700;
        if (number % spacing == spacing - 1) {
            return LARGE.get((int) (number / spacing % LARGE.size()));
        }
        return number % 9 == 4 ? SHOP : HOME;
    }

    boolean isLarge() {
        return this != HOME && this != SHOP;
    }

    boolean changesSchedule() {
        return !openingSchedule.equals(laterSchedule);
    }

    /** Whether the change of schedule falls in the generated months. The other segments changed long before. */
    boolean switchesSoon() {
        return this == BREWERY || this == DISTILLERY;
    }
}
