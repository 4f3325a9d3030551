package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.reference.DailyInput;
import gasbill.billing.result.Bill;
import org.junit.jupiter.api.Test;

/** A bill is rated again for a change in daily input only if it says that it consulted that input. */
class DailyInputTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").uses("50");

    @Test
    void aHomeThatWasReadConsultsNoneThoughItHasPaid() {
        office.nextMonth();

        assertThat(office.consultedBy(home.uses("50").pays("10.00"))).isEmpty();
    }

    @Test
    void anEstimateConsultsTheWeather() {
        office.market.estimatesMissedReads();
        office.nextMonth();

        assertThat(office.consultedBy(home)).containsExactly(DailyInput.WEATHER);
    }

    @Test
    void anAccrualConsultsTheWeatherInItsOwnWay() {
        office.market.settings("accrue-unbilled: true");

        assertThat(office.consultedBy(office.customer("410").uses("2021-02-15", "2021-03-15", "50")))
                .containsExactly(DailyInput.ACCRUAL_WEATHER);
    }

    @Test
    void transportationConsultsTheOrdersAndSoDoesItsCorrection() {
        Customer mill = office.customer("456").uses("1000");
        assertThat(office.consultedBy(mill)).containsExactly(DailyInput.GAS_MARKET);

        mill.until("2021-04-01");
        office.nextMonth();
        assertThat(office.consultedBy(mill.corrects("2021-03", "1000"))).containsExactly(DailyInput.GAS_MARKET);
    }

    @Test
    void anExceptionConsultsItsLineAndAnUnknownIdItsPayments() {
        assertThat(office.consultedBy(home.withBadRow())).containsExactly(DailyInput.LINE_NUMBERS);
        assertThat(office.consultedBy(office.customer("410").unlisted().pays("5.00")))
                .contains(DailyInput.ENTRIES);
    }

    @Test
    void aNewCustomerOnAnOldIdConsultsTheBalance() {
        office.nextMonth();
        home.named("Ben Example").since("2021-04-01").uses("50").pays("44.03");

        assertThat(home.billed().status()).isEqualTo(Bill.Status.BILLED);
        assertThat(office.consultedBy(home)).containsExactly(DailyInput.ENTRIES);
    }
}
