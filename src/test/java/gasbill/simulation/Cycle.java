package gasbill.simulation;

import java.time.LocalDate;
import java.time.YearMonth;

/** The read cycles. Only the small ones are issued, because issuing prints a PDF for each statement. */
enum Cycle {
    A(3, true),
    B(9, false),
    C(14, true),
    D(22, false);

    private static final int DAYS_TO_BILL = 3;

    private final int readDay;
    private final boolean small;

    Cycle(int readDay, boolean small) {
        this.readDay = readDay;
        this.small = small;
    }

    boolean isSmall() {
        return small;
    }

    LocalDate readDate(YearMonth month) {
        return month.atDay(readDay);
    }

    LocalDate billDate(YearMonth month) {
        return readDate(month).plusDays(DAYS_TO_BILL);
    }
}
