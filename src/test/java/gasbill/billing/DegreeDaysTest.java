package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.EstimateBasis;
import gasbill.billing.reference.Weather;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** April 2021 has no usage row. Each month's days all have one temperature. */
class DegreeDaysTest {
    private static final YearMonth APRIL = YearMonth.of(2021, 4);

    private final Office office = new Office("2021-04");
    private final Customer home = office.customer("410");
    private final NavigableMap<LocalDate, Integer> station = new TreeMap<>();

    @Test
    void sixBillsAreEnoughAndTheBaseMayBeAsWarmAsSeventyTwo() {
        heatedBelow(72, 75, 70, 60, 40, 35, 45);

        // 30 days × 0.2 × (72 - 52)
        assertThat(estimate(52, 30).arithmetic()).contains("below 72 °F = 120 therms, by a line fitted to 6 bills");
    }

    @Test
    void fiveBillsAreTooFew() {
        heatedBelow(72, 75, 70, 60, 40, 35);

        assertThat(estimate(52, 30).method()).isEqualTo(EstimateBasis.Method.LAST_BILL);
    }

    @Test
    void temperaturesForJustNineDaysInTenAreEnough() {
        heatedBelow(72, 75, 70, 60, 40, 35, 45);

        assertThat(estimate(52, 27).method()).isEqualTo(EstimateBasis.Method.DEGREE_DAYS);
    }

    @Test
    void aLineThatFallsBelowZeroEstimatesNoGas() {
        heatedBelow(48, 45, 40, 35, 30, 38, 44);

        assertThat(estimate(49, 30).arithmetic()).contains("taken as none");
        assertThat(home.billed().gas()).containsExactly("service 2021-04 0");
    }

    @Test
    void aHomeThatOnlyHeatsUsesNothingInAWarmMonth() {
        heatedBelow(60, 75, 62, 55, 40, 35, 45);

        assertThat(estimate(70, 30).arithmetic()).contains("= 0 therms, by a line");
    }

    /** The months before April, in each of which the home burns 0.2 therms a degree day. */
    private void heatedBelow(int base, int... temperatures) {
        for (int n = 0; n < temperatures.length; n++) {
            YearMonth month = APRIL.minusMonths((long) temperatures.length - n);
            long tenths = 2L * Math.max(0, base - temperatures[n]) * month.lengthOfMonth();
            home.oldBill(
                    month, Rows.wholeOf(month), BigDecimal.valueOf(tenths, 1).toPlainString(), null);
            weather(month, temperatures[n], month.lengthOfMonth());
        }
    }

    private EstimateBasis estimate(int temperature, int daysOnRecord) {
        weather(APRIL, temperature, daysOnRecord);
        office.market.estimatesMissedReads().weather = new Weather(Map.of("", station));
        return home.billed().bill().billedUsage().get(0).basis();
    }

    private void weather(YearMonth month, int temperature, int days) {
        for (int day = 1; day <= days; day++) {
            station.put(month.atDay(day), 10 * temperature);
        }
    }
}
