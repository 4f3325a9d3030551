package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.result.Bill;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schedule 444: $5,840.04 of base revenue from March to November. */
class SeasonalMinimumTest {

    @Test
    void novemberChargesWhatTheSeasonFallsShort() {
        Billed billed = new Office("2021-11")
                .customer("444")
                .history("2020-11", "2021-10", "3000", "517.23")
                .uses("3000")
                .billed();

        // 5,840.04 − 9 × 517.23
        assertThat(billed.amount("annual_minimum")).isEqualTo("1184.97");
        assertThat(billed.descriptions("annual_minimum")).containsExactly("Seasonal minimum: $5,840.04 less $4,655.07");
        assertThat(billed.progress().reached()).isEqualTo("4655.07");
    }

    @ParameterizedTest
    @CsvSource({"5667.62, 0.01", "5667.63,", "5667.64,"})
    void aShortSeasonIsNeverScaled(String october, String charge) {
        Customer dryer = new Office("2021-11")
                .customer("444")
                .since("2021-10-01")
                .history("2021-10", "2021-10", "1000", october);

        // November adds 172.41.
        assertThat(dryer.uses("1000").billed().amounts("annual_minimum"))
                .isEqualTo(charge == null ? List.of() : List.of(charge));
    }

    @Test
    void earlierMonthsOnlyShowProgress() {
        Billed billed = new Office("2021-10")
                .customer("444")
                .history("2021-08", "2021-08", "1000")
                .history("2021-09", "2021-09", "1000", "172.41")
                .uses("1000")
                .billed();

        assertThat(billed.lines("annual_minimum")).isEmpty();
        assertThat(billed.progress())
                .isEqualTo(new MinimumProgress(
                        MinimumProgress.Measure.SEASON_DOLLARS,
                        YearMonth.of(2021, 3),
                        YearMonth.of(2021, 11),
                        new BigDecimal("5840.04"),
                        new BigDecimal("344.82"),
                        null));
    }

    @Test
    void aFinalBillInsideTheSeasonIsChargedAndFlagged() {
        var office = new Office("2021-03");
        Customer dryer = office.customer("444").until("2021-05-01").uses("10000");
        office.nextMonth();

        // 5,840.04 − 2 × 1,724.10
        assertThat(dryer.uses("10000").billed().amount("annual_minimum")).isEqualTo("2391.84");
        assertThat(dryer.billed().flag("left_before_year_end")).contains("2021-03 to 2021-11", "settled on this bill");
    }

    @Test
    void theSeasonNeedsEveryBillAndItsBaseRevenue() {
        Customer dryer = new Office("2021-11")
                .customer("444")
                .history("2021-04", "2021-10", "3000", "517.23")
                .uses("3000");

        assertThat(dryer.billed().exception("missing_history")).contains("on record for 2021-03.");
        assertThat(dryer.history("2021-03", "2021-03", "3000").billed().exception("missing_base_revenue"))
                .contains("2021-03");
    }

    @ParameterizedTest
    @CsvSource({"2021-11, HELD", "2021-12, IDLE", "2022-02, IDLE", "2022-03, HELD"})
    void noUsageIsDueFromDecemberToFebruary(String month, Bill.Status status) {
        assertThat(new Office(month).customer("444").billed().status()).isEqualTo(status);
    }

    @Test
    void useOutOfSeasonIsBilledAndFlagged() {
        var office = new Office("2021-12");
        Billed used = office.customer("444").until("2022-01-01").uses("1000").billed();

        assertThat(used.total()).isEqualTo("137.73"); // 172.41 − 34.68
        assertThat(used.flags()).containsExactly("out_of_season");
        assertThat(office.customer("444").uses("0").billed().flags()).isEmpty();
    }
}
