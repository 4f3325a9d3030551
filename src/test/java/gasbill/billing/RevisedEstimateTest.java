package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.result.Bill;
import gasbill.billing.tariff.RiderRate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Estimates that a real read falls inside, or shows to have been too low. */
class RevisedEstimateTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").reads("M", 1000, 1056);

    @BeforeEach
    void estimateAprilAt62() {
        office.market.estimatesMissedReads();
        office.nextMonth();
        office.nextMonth();
    }

    @Test
    void aMoveOutInsideAnEstimateIsBilledToItsDay() {
        Billed may = home.until("2021-03-30")
                .with(Rows.read("M", "2021-03-15", "2021-03-30", 1056, 1086))
                .billed();

        assertThat(may.gas()).containsExactly("credit 2021-04 -62", "rebill 2021-04 30");
        // Fifteen days of the customer charge, 30 therms, and the rider: 5.25 + 20.29 - 0.17.
        assertThat(may.totals()).contains("2021-05-A1-RB-2021-04-SV 25.37");
        assertThat(may.bill().isFinal()).isTrue();
        office.nextMonth();
        assertThat(home.billed().status()).isEqualTo(Bill.Status.IDLE);
        assertThat(home.billed().flags()).isEmpty();
    }

    @Test
    void laterEstimatesAreCreditedAndStaySoWhenTheMonthsAreRestatedAgain() {
        office.nextMonth();
        home.until("2021-03-30").with(Rows.present("M", "2021-03-30", 1086));

        assertThat(home.billed().gas())
                .containsExactly("credit 2021-04 -62", "rebill 2021-04 30", "credit 2021-05 -60");
        office.nextMonth();
        assertThat(home.with(MeterRow.of("M", "2021-03", 1001, 1056).correction())
                        .billed()
                        .gas())
                .containsExactly("credit 2021-03 -56", "rebill 2021-03 55");
        assertThat(home.billed().flags()).doesNotContain("unbilled_month");
    }

    @Test
    void ifServiceGoesOnTheCreditedDaysComeWithTheNextRead() {
        home.with(Rows.read("M", "2021-03-15", "2021-04-10", 1056, 1100));

        assertThat(home.billed().gas()).containsExactly("credit 2021-04 -62", "rebill 2021-04 44");
        assertThat(home.with(Rows.read("M", "2021-04-10", "2021-05-15", 1100, 1150))
                        .billed()
                        .gas())
                .containsExactly("service 2021-05 50", "credit 2021-04 -62", "rebill 2021-04 44");
    }

    @Test
    void aReadAboveTheEstimatesLeavesTheEarlierOnes() {
        office.nextMonth();

        assertThat(home.with(Rows.read("M", "2021-03-15", "2021-05-10", 1056, 1256))
                        .billed()
                        .gas())
                .containsExactly("credit 2021-05 -60", "rebill 2021-05 138");
    }

    /** April's estimate is 2 therms a day, so twice that is 120 in May's 30 days. */
    @ParameterizedTest
    @CsvSource({"0.75, 1239, 90", "0.75, 1238, 120", "0, 1239, 121"})
    void aLowEstimateIsSpreadIfARateChangedAndUseMoreThanDoubled(String rate, int read, int inMay) {
        office.market.rider("461", "410", "2021-04-20", rate, RiderRate.Unit.PER_THERM);

        assertThat(home.reads("M", 1118, read).billed().gas()).first().isEqualTo("service 2021-05 " + inMay);
    }

    @Test
    void theStatementSaysWhyALowEstimateIsBilledAgain() {
        office.market.rider("461", "410", "2021-04-20", "0.75", RiderRate.Unit.PER_THERM);

        assertThat(home.reads("M", 1118, 1300).billed().flag("corrected")).contains("too low");
    }
}
