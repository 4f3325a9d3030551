package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheet 122A: an account reopened within twelve months owes the minimums that it missed. */
class ReopeningTest {
    private final Office office = new Office("2021-06");

    private Customer closesInJune(String schedule) {
        return office.customer(schedule)
                .history("2020-11", "2021-05", "4000")
                .until("2021-07-01")
                .uses("4000");
    }

    @Test
    void aNewAccountAtTheAddressIsShownTheMissedMinimums() {
        Customer old = closesInJune("122");
        office.skipTo("2021-12");

        Billed billed = office.customer("122")
                .since("2021-12-01")
                .follows(old)
                .uses("4000")
                .billed();

        // July to November at 240.44, and October's (60,000 − 8 × 4,000) × 0.38269
        assertThat(billed.flag("reopened"))
                .contains("Account A1", "$11,917.52", "$1,202.20 monthly", "$10,715.32 annual");
        assertThat(billed.total()).isEqualTo("2467.26"); // 1,217.70 of base and 1,249.56 of riders, no more
    }

    @Test
    void theSameAccountWithANewServiceStartIsFlaggedOnce() {
        Customer plant = closesInJune("122");
        office.skipTo("2021-08");

        assertThat(plant.since("2021-08-01").until(null).uses("4000").billed().flag("reopened"))
                .contains("$240.44 monthly", "$0.00 annual");
        office.nextMonth();
        assertThat(plant.uses("4000").billed().flags()).doesNotContain("reopened");
    }

    @ParameterizedTest
    @CsvSource({
        "122, 122, 2022-07-01, true",
        "122, 122, 2022-07-02, false",
        "122, 132, 2022-07-01, false",
        "132, 122, 2022-07-01, false"
    })
    void itHoldsForTwelveMonthsAndOn122Alone(String before, String after, String reopened, boolean flagged) {
        Customer old = closesInJune(before);
        office.skipTo("2022-07");

        Billed billed = office.customer(after)
                .since(reopened)
                .follows(old)
                .uses(reopened, "2022-08-01", "4000")
                .billed();

        assertThat(billed.flags().contains("reopened")).isEqualTo(flagged);
    }

    @Test
    void anAccountClosedBeforeOurFirstMonthIsCountedFromItsClosingDate() {
        Customer old = office.customer("122").until("2021-04-01");

        Billed billed = office.customer("122")
                .since("2021-06-01")
                .follows(old)
                .uses("4000")
                .billed();

        assertThat(billed.flag("reopened")).contains("$480.88 monthly"); // April and May
    }
}
