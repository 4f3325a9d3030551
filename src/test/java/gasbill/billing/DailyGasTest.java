package gasbill.billing;

import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Usage;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gas days, sales gas first through the meter, and the reservation charge. */
class DailyGasTest {
    private final Office office = new Office("2021-03");

    @Test
    void salesGasIsFirstThroughTheMeterEachDay() {
        Billed billed = office.customer("425")
                .buysDaily("100", "420")
                .uses("1060")
                .day("2021-03-01", "900", "1000")
                .day("2021-03-02", "0", "60")
                .billed();

        // 900 transported: 55.00 + 124.49 − 31.21. 160 sold: 17.00 + 100.98 − 5.55.
        assertThat(billed.totals()).containsExactly("2021-03-A1-SV 148.28", "2021-03-A1-SG 112.43");
        assertThat(billed.imbalance().cumulative()).isEqualTo(Therms.ZERO);
        assertThat(billed.bill().usageByMonth(office.market.book()))
                .containsEntry(YearMonth.of(2021, 3), therms("1060"));
    }

    @Test
    void salesGasHasTheSheetsMinimumButNotTheContracts() {
        Billed billed = office.customer("116")
                .contractMinimum("1000.00")
                .buysDaily("100", "122")
                .uses("300")
                .billed();

        // 1,000.00 − 107.56, and 240.44 − 48.09
        assertThat(billed.amounts("minimum")).containsExactly("892.44", "192.35");
    }

    @Test
    void aDailyQuantityOfZeroIsNoContract() {
        assertThat(office.customer("425")
                        .buysDaily("0", "420")
                        .uses("0")
                        .billed()
                        .totals())
                .containsExactly("2021-03-A1-SV 55.00");
    }

    @Test
    void theReservationChargeIsNeverScaled() {
        assertThat(office.customer("116")
                        .reservation("400.00")
                        .uses("2021-02-10", "2021-04-01", "5000")
                        .billed()
                        .amounts("reservation"))
                .containsExactly("400.00");
    }

    @Test
    void transportationTermsRestWhileTheAccountIsOnSales() {
        Billed billed = office.customer("424")
                .reservation("400.00")
                .buysDaily("100", "420")
                .inPool("P")
                .uses("0")
                .billed();

        assertThat(billed.totals()).containsExactly("2021-03-A1-SV 55.00");
        assertThat(billed.bill().rated().poolId()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"439, not_a_sales_schedule", "122, schedule_of_another_state", "999, unknown_schedule"})
    void salesGasNeedsASalesScheduleOfTheState(String schedule, String code) {
        assertThat(office.customer("425")
                        .buysDaily("100", schedule)
                        .uses("0")
                        .billed()
                        .exception(code))
                .contains(schedule);
    }

    @ParameterizedTest
    @ValueSource(strings = {"425", "439", "456", "116", "132"})
    void aMissingGasDayHoldsTheAccount(String schedule) {
        Billed billed = office.customer(schedule)
                .uses("100")
                .withoutDay("2021-03-09")
                .withoutDay("2021-03-31")
                .billed();

        assertThat(billed.exception("missing_gas_day"))
                .contains("2021-03/daily.csv", "gas day 2021-03-09, 2021-03-31.");
    }

    @Test
    void daysThatCannotBeTrustedHoldTheAccount() {
        Usage march = Rows.usage(Rows.wholeOf(office.month()), "100", 2);

        assertThat(office.customer("425").with(march).billed().exception("missing_gas_day"))
                .contains("any gas day of 2021-03-01 to 2021-04-01");
        assertThat(office.customer("425")
                        .uses("100")
                        .day("2021-03-02", "0", "0.001")
                        .billed()
                        .exception("days_do_not_add_up"))
                .contains("100.001");
        assertThat(office.customer("425")
                        .uses("100")
                        .day("2021-03-02", null, "0")
                        .billed()
                        .exception("missing_nomination"))
                .contains("2021-03-02");
        assertThat(office.customer("425")
                        .uses("100")
                        .with(Rows.gasDay("2021-03-02", "0", "0", "0"))
                        .billed()
                        .exception("duplicate_gas_day"))
                .contains("2021-03-02");
    }

    @Test
    void aDayOutsideThePeriodIsFlaggedAndNotUsed() {
        Billed billed = office.customer("425")
                .uses("100")
                .day("2021-04-01", "500", "900")
                .billed();

        assertThat(billed.flag("gas_day_outside_period")).contains("such as 2021-04-01");
        assertThat(billed.imbalance().cumulative()).isEqualTo(Therms.ZERO);
    }
}
