package gasbill.billing;

import static gasbill.billing.tariff.RiderRate.Unit.PERCENT;
import static gasbill.billing.tariff.RiderRate.Unit.PER_MONTH;
import static gasbill.billing.tariff.RiderRate.Unit.PER_THERM;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.charge.Riders;
import gasbill.billing.tariff.TariffBook;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rates that change inside a period, here on 1 April. All new rates are illustrative. */
class RateChangeTest {
    private static final String NEW_410 = """
            schedule: "410"
            versions:
              - {effective: 2021-04-01, source: Illustrative, customer-charge: 12.00, blocks: [{rate: 0.70}], riders: ["475", "499"]}
            """;
    private static final String NEW_116 = """
            schedule: "116"
            versions:
              - {effective: 2021-04-01, source: Illustrative, blocks: [{therms: 300, rate: 0.60}, {rate: 0.40}], minimum: 180.00}
            """;

    private final Office office = new Office("2021-04");

    @Test
    void eachRiderRateTakesItsShareOfTheDays() {
        office.market
                .rider("461", "410", "2021-01-01", "0.20", PER_THERM)
                .rider("461", "410", "2021-04-01", "0.30", PER_THERM);

        Billed billed =
                office.customer("410").uses("2021-03-25", "2021-04-25", "100").billed();

        // 100 × 0.20 × 7/31 = 4.516 and 100 × 0.30 × 24/31 = 23.226
        assertThat(billed.amounts("rider_461")).containsExactly("4.52", "23.23");
        assertThat(billed.lines("rider_461").get(0).billedQuantity().shown(3)).isEqualTo("22.581");
    }

    @ParameterizedTest
    @CsvSource({"2021-03-01, 2021-04-01, 20.00", "2021-04-01, 2021-05-01, 30.00"})
    void aChangeOnAReadDateSplitsNothing(String from, String to, String amount) {
        office.market
                .rider("461", "410", "2021-01-01", "0.20", PER_THERM)
                .rider("461", "410", "2021-04-01", "0.30", PER_THERM);

        assertThat(office.customer("410").uses(from, to, "100").billed().amounts("rider_461"))
                .containsExactly(amount);
    }

    @Test
    void monthlyAndPercentRidersSplitInALongPeriod() {
        office.market
                .rider("493", "410", "2021-01-01", "3.00", PER_MONTH)
                .rider("493", "410", "2021-04-01", "6.00", PER_MONTH);
        office.market.rider("469", "410", "2021-01-01", "2", PERCENT).rider("469", "410", "2021-04-01", "4", PERCENT);

        Billed billed =
                office.customer("410").uses("2021-03-22", "2021-05-01", "0").billed();

        // 40 days: 3.00 × 40/30 × 10/40 and 6.00 × 40/30 × 30/40
        assertThat(billed.amounts("rider_493")).containsExactly("1.00", "6.00");
        // Of 14.00 + 7.00: 2% × 10/40 = 0.105 and 4% × 30/40
        assertThat(billed.amounts("rider_469")).containsExactly("0.11", "0.63");
    }

    @Test
    void aNewVersionSplitsTheCustomerChargeAndBase() {
        office.market
                .tariff(NEW_410)
                .rider("499", "410", "2021-04-01", "0.31", PER_THERM)
                .rider("461", "410", "2021-01-01", "0.31", PER_THERM);

        Billed billed =
                office.customer("410").uses("2021-03-25", "2021-04-25", "100").billed();

        // 10.50 × 7/31 and 12.00 × 24/31
        assertThat(billed.amounts("customer_charge")).containsExactly("2.37", "9.29");
        // 67.642 × 7/31 and 70.00 × 24/31
        assertThat(billed.amounts("base")).containsExactly("15.27", "54.19");
        // Both versions list 475, only the old one 461, and only the new one 499.
        assertThat(billed.amounts("rider_475")).containsExactly("-0.57");
        assertThat(billed.amounts("rider_461")).containsExactly("7.00");
        assertThat(billed.amounts("rider_499")).containsExactly("24.00");
        assertThat(billed.descriptions("rider_499")).containsExactly("Rider 499");
    }

    @Test
    void aNewVersionSplitsAShortPeriod() {
        office.market.tariff(NEW_410).rider("499", "410", "2021-04-01", "0", PER_THERM);

        Billed billed =
                office.customer("410").uses("2021-03-22", "2021-04-11", "0").billed();

        // 10.50 × 20/30 × 10/20 and 12.00 × 20/30 × 10/20
        assertThat(billed.amounts("customer_charge")).containsExactly("3.50", "4.00");
    }

    @Test
    void aNewVersionSplitsTheBlocksAndMinimumOfALongPeriod() {
        office.market.tariff(NEW_116);
        Billed busy =
                office.customer("116").uses("2021-03-12", "2021-04-21", "1000").billed();
        Billed idle =
                office.customer("116").uses("2021-03-12", "2021-04-21", "0").billed();

        // Each version has 20 of 40 days: 500 therms, and its widths × 40/30 × 1/2.
        // 133⅓ × 0.53780, 366⅔ × 0.36159, then 200 × 0.60, 300 × 0.40
        assertThat(busy.amounts("base")).containsExactly("71.71", "132.58", "120.00", "120.00");
        // (107.56 + 180.00) / 2 × 40/30
        assertThat(idle.amounts("minimum")).containsExactly("191.71");
        assertThat(idle.lines("minimum").get(0).source()).isEqualTo("Illustrative");
    }

    @Test
    void aRiderWithNoRateIsNeverTakenAsZero() {
        office.market.tariff(NEW_410).rider("499", "410", "2021-04-02", "0.31", PER_THERM);
        Customer home = office.customer("410").uses("2021-03-25", "2021-04-25", "100");
        TariffBook book = office.market.book();

        assertThat(home.billed().exception("missing_rider_rate")).contains("Rider 499", "schedule 410", "2021-04-01");
        assertThat(Riders.missing(book, book.schedules().get("410"), Rows.period("2021-03-25", "2021-04-25")))
                .containsExactly(new Riders.Missing("499", "410", LocalDate.parse("2021-04-01")));
    }

    @Test
    void aDayBeforeTheFirstVersionHasNoRate() {
        Customer early = office.customer("410").uses("2021-01-15", "2021-02-15", "47");
        Customer onTime = office.customer("410").uses("2021-01-16", "2021-02-15", "47");

        assertThat(early.billed().exception("no_rate")).contains("usage.csv, line 2", "2021-01-15");
        assertThat(onTime.billed().total()).isEqualTo("42.02");
    }

    @ParameterizedTest
    @CsvSource({"2021-03-24, 17.00", "2021-03-25, 17.00", "2021-03-26, 10.50"})
    void aPeriodIsBilledOnTheScheduleOfItsFirstDay(String effective, String charge) {
        Billed billed = office.customer("410")
                .movesTo("420", effective)
                .uses("2021-03-25", "2021-04-25", "47")
                .billed();

        assertThat(billed.amounts("customer_charge")).containsExactly(charge);
    }
}
