package gasbill.billing;

import static gasbill.billing.tariff.RiderRate.Unit.PERCENT;
import static gasbill.billing.tariff.RiderRate.Unit.PER_MONTH;
import static gasbill.billing.tariff.RiderRate.Unit.PER_THERM;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.invoice.Line;
import gasbill.billing.result.Bill;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Riders in their three units, other charges and city tax. Rates other than 475's are illustrative. */
class RidersAndTaxTest {
    private final Office office = new Office("2021-03");

    @Test
    void aHomePaysEachKindOfLine() {
        office.market
                .rider("461", "410", "2021-01-01", "0.25", PER_THERM)
                .rider("493", "410", "2021-01-01", "0.60", PER_MONTH)
                .rider("469", "410", "2021-01-01", "2.5", PERCENT)
                .rider("476", "410", "2021-01-01", "1", PERCENT)
                .tax("OR", "2020-01-01", "5");

        Billed billed = office.customer("410").uses("47").isCharged("20.00").billed();

        assertThat(billed.amount("rider_461")).isEqualTo("11.75");
        assertThat(billed.amount("rider_475")).isEqualTo("-0.27");
        assertThat(billed.amount("rider_493")).isEqualTo("0.60");
        // Each of 10.50 + 31.79 + 11.75 − 0.27 + 0.60 = 54.37, so not of the fee or of each other
        assertThat(billed.amount("rider_469")).isEqualTo("1.36");
        assertThat(billed.amount("rider_476")).isEqualTo("0.54");
        // 5% of 54.37 + 1.36 + 0.54 + 20.00 = 76.27
        assertThat(billed.amount("tax")).isEqualTo("3.81");
        assertThat(billed.totals()).containsExactly("2021-03-A1-SV 80.08");
    }

    @Test
    void halfACentOfCreditRoundsAwayFromZero() {
        // 500 × −0.00573 = −2.865
        assertThat(office.customer("410").uses("500").billed().amount("rider_475"))
                .isEqualTo("-2.87");
    }

    @Test
    void aUsersRateReplacesThePrintedOneOfTheSameDate() {
        office.market.rider("475", "420", "2021-01-16", "0.01", PER_THERM);

        assertThat(office.customer("420").uses("100").billed().amounts("rider_475"))
                .containsExactly("1.00");
        assertThat(office.customer("424").uses("100").billed().amounts("rider_475"))
                .containsExactly("-3.47");
    }

    @Test
    void ridersDoNotCountTowardTheMinimumButAPercentRiderCoversIt() {
        office.market
                .rider("150", "116", "2021-01-01", "1.00", PER_THERM)
                .rider("192", "116", "2021-01-01", "10", PERCENT);

        Billed billed = office.customer("116").reservation("400.00").uses("100").billed();

        assertThat(billed.amount("minimum")).isEqualTo("53.78");
        // 10% of 53.78 + 53.78 + 100.00, and not of the reservation charge
        assertThat(billed.amount("rider_192")).isEqualTo("20.76");
    }

    @Test
    void noGasMakesNoLineForARiderByTheTherm() {
        assertThat(office.customer("410").uses("0").billed().invoices().get(0).lines())
                .extracting(Line::code)
                .containsExactly("customer_charge");
    }

    @ParameterizedTest
    @CsvSource({"2021-04-01, 1.05", "2021-04-02, 0.53"})
    void taxIsAtTheRateOfTheBillDate(String raised, String tax) {
        office.market.tax("OR", "2020-01-01", "5").tax("OR", raised, "10");

        assertThat(office.customer("410").uses("0").billed().amount("tax")).isEqualTo(tax);
    }

    @Test
    void taxFollowsTheCityAndStateAndSparesTheExempt() {
        office.market.tax("WA", "2020-01-01", "6");

        // 6% of the 107.56 minimum
        assertThat(office.customer("116")
                        .livesIn(" MILL  town", "WA")
                        .uses("0")
                        .billed()
                        .amounts("tax"))
                .containsExactly("6.45");
        assertThat(office.customer("116").taxExempt().uses("0").billed().lines("tax"))
                .isEmpty();
        assertThat(office.customer("116")
                        .livesIn("Elsewhere", "WA")
                        .uses("0")
                        .billed()
                        .lines("tax"))
                .isEmpty();
        assertThat(office.customer("410").uses("0").billed().lines("tax")).isEmpty();
    }

    @Test
    void aFeeInAMonthWithNoUsageIsAnInvoiceOfItsOwn() {
        office.market.tax("OR", "2020-01-01", "5");
        Customer closed = office.customer("410").until("2021-02-10").isCharged("100.00");

        assertThat(closed.billed().totals()).containsExactly("2021-03-A1-OT 105.00");
        assertThat(closed.billed().descriptions("other")).containsExactly("Telemetry");
        office.nextMonth();
        assertThat(closed.billed().status()).isEqualTo(Bill.Status.IDLE);
    }
}
