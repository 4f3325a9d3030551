package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.EstimateBasis;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.reference.Weather;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** March 2021 has no usage row. The old system billed calendar months. */
class EstimateTest {
    private static final YearMonth MARCH = YearMonth.of(2021, 3);

    /** From March 2020 to March 2021, in °F. */
    private static final int[] TEMPERATURES = {45, 52, 58, 66, 74, 72, 63, 54, 44, 36, 35, 41, 48};

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @BeforeEach
    void estimate() {
        office.market.estimatesMissedReads();
    }

    @Test
    void useIsFittedToDegreeDaysBelowTheHomesOwnBase() {
        heatedBelow60();
        weatherFor(396);

        // 31 days × (0.5 + 0.2 × (60 - 48))
        assertEstimated("90", EstimateBasis.Method.DEGREE_DAYS);
        assertThat(basis().arithmetic())
                .startsWith(
                        "0.5000 therms a day × 31 days + 0.2000 therms × 372.0 degree days below 60 °F = 89.9 therms");
    }

    @Test
    void threeMissingDaysAreFilledInAndFourAreTooMany() {
        heatedBelow60();
        weatherFor(393);
        assertEstimated("90", EstimateBasis.Method.DEGREE_DAYS);

        weatherFor(392);
        // Last March: 31 × (0.5 + 0.2 × 15) = 108.5
        assertEstimated("109", EstimateBasis.Method.YEAR_AGO);
    }

    @Test
    void useThatTheWeatherDoesNotExplainFallsBackOnAYearAgo() {
        for (int back = 12; back > 0; back--) {
            home.oldBill(
                    MARCH.minusMonths(back), Rows.wholeOf(MARCH.minusMonths(back)), back % 2 == 0 ? "62" : "10", null);
        }
        weatherFor(396);

        assertEstimated("62", EstimateBasis.Method.YEAR_AGO);
    }

    @Test
    void aShortHistoryFallsBackOnTheLastBillAndEndsOnTheCyclesReadDate() {
        home.history("2021-01", "2021-02", "56").inCycle("7");
        office.market.cycle("7", "2021-03-30", "2021-04-01");

        // 56 / 28 × 29 days
        assertEstimated("58", EstimateBasis.Method.LAST_BILL);
    }

    @Test
    void theMeterAdvancesByWholeUnitsAndAFifthEstimateIsHeld() {
        home.with(MeterRow.of("M", MARCH, 9900, 9956).measuring(4, "1", "1.04").row());
        office.nextMonth();

        Usage april = home.billed().bill().billedUsage().get(0);
        assertThat(april.reads().current()).isEqualByComparingTo("18");
        assertThat(april.therms()).hasToString("64.48");

        office.skipTo("2021-08");
        assertThat(home.billed().exception("missing_usage")).contains("last 4 bills were estimated");
    }

    @Test
    void aReadAfterAHeldFifthMonthTruesUpTheFourEstimates() {
        home.reads("M", 1000, 1056);
        office.skipTo("2021-09");

        Billed september = home.with(MeterRow.of("M", "2021-09", 1056, 1240)
                        .from("2021-03-15")
                        .row())
                .billed();

        // 184 units in 184 days, where two a day were estimated. August's days are September's to bill.
        assertThat(september.gas())
                .startsWith("service 2021-09 62", "credit 2021-04 -62", "rebill 2021-04 31")
                .endsWith("credit 2021-07 -60", "rebill 2021-07 30");
        assertThat(september.flags()).doesNotContain("unbilled_month");
    }

    @Test
    void someAccountsAreStillHeld() {
        assertThat(home.billed().exception("missing_usage")).contains("no bill on record");
        assertThat(home.history("2021-02", "2021-02", "56")
                        .until("2021-03-20")
                        .billed()
                        .exception("missing_usage"))
                .contains("final bill");
        assertThat(office.customer("456")
                        .history("2021-02", "2021-02", "56")
                        .billed()
                        .exception("missing_usage"))
                .contains("measured by the day");
    }

    private void heatedBelow60() {
        for (int n = 0; n < 12; n++) {
            YearMonth month = MARCH.minusMonths(12L - n);
            int tenthsADay = 5 + 2 * Math.max(0, 60 - TEMPERATURES[n]);
            home.oldBill(
                    month,
                    Rows.wholeOf(month),
                    BigDecimal.valueOf((long) tenthsADay * month.lengthOfMonth(), 1)
                            .toPlainString(),
                    null);
        }
    }

    private void weatherFor(int days) {
        NavigableMap<LocalDate, Integer> station = new TreeMap<>();
        LocalDate first = LocalDate.of(2020, 3, 1);
        first.datesUntil(first.plusDays(days))
                .forEach(day -> station.put(day, 10 * TEMPERATURES[(int) first.until(day, ChronoUnit.MONTHS)]));
        office.market.weather = new Weather(Map.of("", station));
    }

    private void assertEstimated(String therms, EstimateBasis.Method method) {
        assertThat(home.billed().gas()).containsExactly("service 2021-03 " + therms);
        assertThat(home.billed().invoices()).allMatch(Invoice::estimated);
        assertThat(basis().method()).isEqualTo(method);
    }

    private EstimateBasis basis() {
        return home.billed().bill().billedUsage().get(0).basis();
    }
}
