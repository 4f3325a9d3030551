package gasbill.simulation;

import java.util.List;

/** A made-up schedule with prices in cents. It is simple because the rule tests cover pricing. */
final class Tariff {
    static final long CUSTOMER_CHARGE = 900;
    static final long PER_THERM = 75;
    static final long LATE_PERCENT = 2;
    static final long LATE_EXEMPT_BELOW = 2_000;

    /** With a draw's seven days, a statement falls due before the next one only after a month of 31 days. */
    static final int DUE_DAYS = 23;

    static final int LEAST_DAYS_TO_PAY = 15;

    private Tariff() {}

    static long customerCharge(long days) {
        return days >= 27 && days <= 35 ? CUSTOMER_CHARGE : Cents.share(CUSTOMER_CHARGE, days, 30);
    }

    static long lateCharge(long pastDue) {
        return pastDue < LATE_EXEMPT_BELOW ? 0 : Cents.share(pastDue, LATE_PERCENT, 100);
    }

    static List<String> stateYaml() {
        return List.of(
                "state: IL",
                "rules:",
                "  - effective: 2020-01-01",
                "    source: Simulated",
                "    proration: {shortest-days: 27, longest-days: 35, standard-days: 30, prorate-short: true}",
                "    least-days-to-pay: " + LEAST_DAYS_TO_PAY);
    }

    static List<String> yaml() {
        return List.of(
                "schedule: G",
                "name: General",
                "state: IL",
                "service: sales",
                "versions:",
                "  - effective: 2020-01-01",
                "    customer-charge: " + Cents.dollars(CUSTOMER_CHARGE),
                "    blocks: [{rate: " + Cents.dollars(PER_THERM) + "}]",
                "    riders: [GAS]");
    }
}
