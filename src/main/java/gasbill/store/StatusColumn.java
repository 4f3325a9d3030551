package gasbill.store;

import gasbill.billing.result.Bill;
import java.util.Locale;

/** How the account_month table spells a status. A released view reads that column, so it can never be wider than six letters. */
final class StatusColumn {

    private static final String WAITING = "wait";

    private StatusColumn() {}

    static String of(Bill.Status status) {
        return status == Bill.Status.WAITING ? WAITING : status.code();
    }

    static Bill.Status read(String stored) {
        return stored.equals(WAITING) ? Bill.Status.WAITING : Bill.Status.valueOf(stored.toUpperCase(Locale.ROOT));
    }
}
