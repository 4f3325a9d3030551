package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Usage;
import gasbill.billing.journal.Totals;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** March is read at 9950 on meter M, so that estimates cross the rollover. */
class TrueUpTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").reads("M", 9900, 9950);

    @BeforeEach
    void closeMarch() {
        office.nextMonth();
    }

    @ParameterizedTest
    @CsvSource({"2021-04-15, 50", "2021-03-15, 9950"})
    void aReadAboveTheEstimateBillsTheDifferenceFromWhereverItStarts(String start, int prior) {
        estimated(9950, 50);

        assertThat(home.with(MeterRow.of("M", "2021-05", prior, 80).from(start).row())
                        .billed()
                        .gas())
                .containsExactly("service 2021-05 30");
    }

    @ParameterizedTest
    @CsvSource({"2021-05-15, 150", "2021-04-15, 50", "2021-03-15, 9950"})
    void aReadBelowTwoEstimatesSpreadsTheRealUseByDays(String start, int prior) {
        estimated(9950, 50);
        estimated(50, 150);

        Billed june = home.with(
                        MeterRow.of("M", "2021-06", prior, 9990).from(start).row())
                .billed();

        // Of 40 units in 92 days, 31 days take 13.48 and 61 take 26.52.
        assertThat(june.gas())
                .containsExactly(
                        "service 2021-06 13",
                        "credit 2021-04 -100",
                        "rebill 2021-04 13",
                        "credit 2021-05 -100",
                        "rebill 2021-05 14");
        assertThat(office.totals().sum(Totals.Measure.TRUE_UPS, Totals.Figure.THERMS))
                .isEqualByComparingTo("-173");
        office.nextMonth();
        assertThat(home.reads("M", 9990, 20).billed().gas()).containsExactly("service 2021-07 30");
    }

    @Test
    void aReadBelowTheLastActualOneIsHeld() {
        estimated(9950, 50);

        assertThat(home.reads("M", 50, 9940).billed().exception("doubtful_rollover"))
                .contains("9940 after 9950");
    }

    @Test
    void thermsWithoutReadsAreSpreadToThreeDecimals() {
        home.with(new Usage(
                "M",
                Rows.period("2021-03-15", "2021-04-15"),
                true,
                Therms.therms("100"),
                null,
                new Origin("usage.csv", 2)));
        office.nextMonth();

        // 80 × 31/61
        assertThat(home.uses("2021-03-15", "2021-05-15", "80").billed().gas())
                .containsExactly("service 2021-05 39.344", "credit 2021-04 -100", "rebill 2021-04 40.656");
    }

    @Test
    void aCorrectedClosingReadOpensThisMonthsRow() {
        Billed april = home.reads("M", 9950, 9990)
                .with(MeterRow.of("M", "2021-03", 9900, 9920).correction())
                .billed();

        assertThat(april.gas()).containsExactly("service 2021-04 70", "credit 2021-03 -50", "rebill 2021-03 20");
    }

    @Test
    void aCorrectedClosingReadOpensAPeriodThatIsAlreadyBilled() {
        home.reads("M", 9950, 9990);
        office.nextMonth();

        Billed may = home.reads("M", 9990, 30)
                .with(MeterRow.of("M", "2021-03", 9900, 9920).correction())
                .billed();

        assertThat(may.gas())
                .containsExactly(
                        "service 2021-05 40",
                        "credit 2021-03 -50",
                        "rebill 2021-03 20",
                        "credit 2021-04 -40",
                        "rebill 2021-04 70");
    }

    @Test
    void theWrongReadOfAMonthThatWasHeldIsCarriedForwardToo() {
        home.reads("M", 9950, 9940);
        office.nextMonth();

        Billed may = home.reads("M", 9940, 20)
                .with(MeterRow.of("M", "2021-04", 9950, 9990).correction())
                .billed();

        assertThat(may.gas()).containsExactly("service 2021-05 30", "rebill 2021-04 40");
    }

    @Test
    void aCorrectionAboveTheNextReadIsHeldAndNeverTakenForARollover() {
        home.reads("M", 9950, 9960);
        office.nextMonth();

        home.reads("M", 9960, 9990).with(MeterRow.of("M", "2021-03", 9900, 9970).correction());

        assertThat(home.billed().exception("read_below_prior")).contains("9970", "9960");
    }

    @Test
    void aMonthThatWasApprovedIsNotHeldAgainWhenAnEarlierOneIsCorrected() {
        home.reads("M", 9960, 9990).approves("read_does_not_follow");
        office.nextMonth();

        Billed may = home.reads("M", 9990, 30)
                .with(MeterRow.of("M", "2021-03", 9910, 9950).correction())
                .billed();

        assertThat(may.gas()).containsExactly("service 2021-05 40", "credit 2021-03 -50", "rebill 2021-03 40");
    }

    private void estimated(int prior, int current) {
        home.with(MeterRow.of("M", office.month(), prior, current).estimated().row());
        office.nextMonth();
    }
}
