package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Program;
import gasbill.billing.tariff.RiderRate;
import org.junit.jupiter.api.Test;

/** March's gas cost is lowered by a cent for a whole schedule, which is a dollar on each 100 therms. */
class RepriceForManyTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").uses("100");

    @Test
    void aDiscountThatHasLeftTheFileStays() {
        home.joins(Program.Kind.DISCOUNT, "2021-01", null, "40");
        Billed april = repriced(() -> home.leaves(Program.Kind.DISCOUNT));

        // 76.57 less 40%, which is 30.63.
        assertThat(april.totals()).contains("2021-04-A1-RB-2021-03-SV 45.94");
        assertThat(april.flag("details_not_repriced")).contains("discount", "reprice,2021-03,2021-03,A1,,");
    }

    @Test
    void aDiscountThatWasGrantedSinceApplies() {
        Billed april = repriced(() -> home.joins(Program.Kind.DISCOUNT, "2021-01", null, "40"));

        assertThat(april.totals()).contains("2021-04-A1-RB-2021-03-SV 45.94");
        assertThat(april.flags()).doesNotContain("details_not_repriced");
    }

    @Test
    void theMonthKeepsItsOwnCityUntilARowNamesTheAccount() {
        office.market.tax("OR", "2020-01-01", "3");
        home.livesIn("County", "OR");
        Billed april = repriced(() -> home.livesIn("Mill Town", "OR"));

        assertThat(april.totals()).contains("2021-04-A1-RB-2021-03-SV 76.57");
        assertThat(april.flag("details_not_repriced")).contains("city");
        assertThat(home.reprices("2021-03", "2021-03").billed().totals()).contains("2021-04-A1-RB-2021-03-SV 78.87");
        assertThat(home.billed().flags()).doesNotContain("details_not_repriced");
    }

    @Test
    void andItsOwnExemption() {
        office.market.tax("OR", "2020-01-01", "3");

        assertThat(repriced(home::taxExempt).totals()).contains("2021-04-A1-RB-2021-03-SV 78.87");
    }

    private Billed repriced(Runnable change) {
        office.nextMonth();
        office.market.rider("461", "410", "2021-01-01", "-0.01", RiderRate.Unit.PER_THERM);
        change.run();
        return home.uses("100").isRepricedOn("410", "2021-03").billed();
    }
}
