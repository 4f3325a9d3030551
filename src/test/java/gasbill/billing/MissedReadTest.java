package gasbill.billing;

import static gasbill.billing.Rows.present;
import static gasbill.billing.Rows.read;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Lists;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Which days and meters an estimate covers, and when there is none. */
class MissedReadTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @BeforeEach
    void estimate() {
        office.market.estimatesMissedReads();
    }

    @Test
    void twentyDaysAreEstimatedAndNineteenAreLeftToTheNextBill() {
        home.history("2021-02", "2021-02", "56").inCycle("7");
        office.market.cycle("7", "2021-03-21", "2021-04-01");
        assertThat(home.billed().gas()).containsExactly("service 2021-03 40");

        office.market.cycle("7", "2021-03-20", "2021-04-01");
        assertThat(home.billed().gas()).isEmpty();
        assertThat(home.billed().flag("too_short_to_estimate")).contains("2021-03-01 to 2021-03-20");
    }

    @Test
    void theFirstBillOfASeasonIsNotEstimated() {
        Customer dryer = office.customer("444").history("2020-11", "2020-11", "3000", "1000");

        assertThat(dryer.billed().exception("missing_usage"))
                .contains("because this is its season's first bill. Add the row, or");
    }

    @Test
    void anEstimateStartsAtAReadThatOpenedTheMeterSinceTheLastBill() {
        home.history("2021-02", "2021-02", "56").with(present("M", "2021-03-10", 1000));
        office.nextMonth();

        assertThat(rows()).containsExactly("M 2021-03-10 to 2021-04-10 62");
    }

    @Test
    void anEstimateGoesOnFromAReadThatCameAfterTheLastBillWasIssued() {
        home.reads("M", 1000, 1056);
        office.issue();
        home.with(read("M", "2021-03-15", "2021-03-20", 1056, 1060));
        office.run();
        office.nextMonth();

        assertThat(rows()).containsExactly("M 2021-03-15 to 2021-03-20 4", "M 2021-03-20 to 2021-04-20 62");
    }

    @Test
    void metersShareAnEstimateAsTheySharedTheLastBillAndEachStartsAtItsOwnRead() {
        home.with(read("M", "2021-02-15", "2021-03-10", 0, 84)).reads("N", 0, 28);
        office.nextMonth();

        // Four therms a day for 31 days, three quarters of them M's.
        assertThat(rows()).containsExactly("M 2021-03-10 to 2021-04-15 93", "N 2021-03-15 to 2021-04-15 31");
    }

    @Test
    void metersThatStoodStillShareItEqually() {
        home.oldBill(YearMonth.of(2020, 4), Rows.period("2020-03-15", "2020-04-15"), "62", null);
        office.billMonths(1, () -> home.reads("M", 5, 5).reads("N", 9, 9));

        assertThat(rows()).containsExactly("M 2021-03-15 to 2021-04-15 31", "N 2021-03-15 to 2021-04-15 31");
    }

    private List<String> rows() {
        return Lists.map(
                home.billed().bill().billedUsage(), row -> row.meter() + " " + row.period() + " " + row.therms());
    }
}
