package gasbill.billing;

import static gasbill.billing.Rows.read;
import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.value.Origin;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Meter M was read at 1050 on March 15, and the meter system estimated 1110 for April 15. */
class ReadAfterEstimateTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @BeforeEach
    void closeApril() {
        office.billMonths(1, () -> home.reads("M", 1000, 1050));
        office.billMonths(1, () -> home.with(estimate("2021-03-15", "2021-04-15", 1050, 1110)));
    }

    @Test
    void aSecondEstimateMayRunFromTheLastActualRead() {
        assertThat(home.with(estimate("2021-03-15", "2021-05-15", 1050, 1180))
                        .billed()
                        .gas())
                .containsExactly("service 2021-05 70");
    }

    @Test
    void theSameEstimateAgainIsAlreadyBilled() {
        home.with(estimate("2021-03-15", "2021-04-15", 1050, 1110));

        assertThat(home.billed().exception("already_billed")).contains("billed in 2021-04");
    }

    @Test
    void aRowAfterAGapIsBilledAsGivenAndLeavesTheEstimate() {
        Billed may =
                home.with(read("M", "2021-04-20", "2021-05-20", 1060, 1090)).billed();

        assertThat(may.gas()).containsExactly("service 2021-05 30");
        assertThat(may.flag("gap")).contains("2021-04-15 to 2021-04-20");
    }

    @Test
    void aRowMayStartOnTheEstimatesDayWithTheLastActualRead() {
        assertThat(home.reads("M", 1050, 1150).billed().gas()).containsExactly("service 2021-05 40");
    }

    @Test
    void aRowThatStartsAtNeitherReadIsHeld() {
        assertThat(home.reads("M", 1100, 1150).billed().exception("read_does_not_follow"))
                .contains("starts at 1100", "billed to 1110");
    }

    @Test
    void aRowFromTheLastActualReadThatEndsBelowItIsHeld() {
        home.with(read("M", "2021-03-15", "2021-05-15", 1050, 1040));

        assertThat(home.billed().exception("doubtful_rollover")).contains("1040 after 1050");
    }

    @Test
    void anApprovedRolloverIsBilledFromTheEstimate() {
        // 10,000 + 1040 - 1110
        assertThat(home.reads("M", 1110, 1040)
                        .approves("doubtful_rollover")
                        .billed()
                        .gas())
                .containsExactly("service 2021-05 9930");
    }

    @Test
    void aMeterThatHasNotMovedSinceTheLastActualReadTakesTheWholeEstimateBack() {
        assertThat(home.reads("M", 1110, 1050).billed().gas())
                .containsExactly("service 2021-05 0", "credit 2021-04 -60", "rebill 2021-04 0");
    }

    @Test
    void aReadJustAtTheEstimateLetsItStand() {
        assertThat(home.reads("M", 1110, 1110).billed().gas()).containsExactly("service 2021-05 0");
    }

    @Test
    void aReadInsideTheLastEstimateAndJustAtItLeavesTheEarlierOne() {
        office.billMonths(1, () -> home.with(estimate("2021-04-15", "2021-05-15", 1110, 1170)));

        assertThat(home.with(read("M", "2021-03-15", "2021-05-10", 1050, 1170))
                        .billed()
                        .gas())
                .containsExactly("credit 2021-05 -60", "rebill 2021-05 60");
    }

    @Test
    void aReadInsideTheFirstOfTwoEstimatesLetsTheNextRowFollowIt() {
        office.billMonths(1, () -> home.with(estimate("2021-04-15", "2021-05-15", 1110, 1170)));
        home.with(read("M", "2021-03-15", "2021-04-10", 1050, 1090))
                .with(read("M", "2021-04-10", "2021-06-15", 1090, 1190));

        assertThat(home.billed().gas())
                .containsExactly(
                        "service 2021-06 100", "credit 2021-04 -60", "rebill 2021-04 40", "credit 2021-05 -60");
    }

    @Test
    void aBackwardReadIsHeldAfterAnEstimateOfThermsToo() {
        home.with(new Usage(
                "M", Rows.period("2021-04-15", "2021-05-15"), true, therms("60"), null, Origin.of("usage.csv")));
        office.nextMonth();

        assertThat(home.with(read("M", "2021-03-15", "2021-06-15", 1050, 1040))
                        .billed()
                        .exception("doubtful_rollover"))
                .contains("1040 after 1050");
    }

    @Test
    void aTrueUpOfOneMeterLeavesTheOthersGas() {
        // Of M's 50 therms in 61 days, April's 31 days take 25.41. May has the other 25, and N's 7.
        assertThat(home.reads("M", 1110, 1100).reads("N", 0, 7).billed().gas())
                .containsExactly("service 2021-05 32", "credit 2021-04 -60", "rebill 2021-04 25");
    }

    @Test
    void anEstimateAndALowerReadInOneMonthBillTheRealUse() {
        office.billMonths(1, () -> home.reads("M", 1110, 1150));
        home.with(estimate("2021-05-15", "2021-05-30", 1150, 1200))
                .with(read("M", "2021-05-30", "2021-06-15", 1200, 1181));

        assertThat(home.billed().gas()).containsExactly("service 2021-06 31");
        assertThat(home.billed().invoices()).noneMatch(Invoice::estimated);
    }

    @Test
    void repricingForARateEnteredLateDoesNotSpreadALowEstimate() {
        office.billMonths(1, () -> home.reads("M", 1110, 1400));
        office.market.rider("461", "410", "2021-04-01", "0.10", RiderRate.Unit.PER_THERM);

        assertThat(home.reads("M", 1400, 1410)
                        .reprices("2021-04", "2021-05")
                        .billed()
                        .gas())
                .containsExactly(
                        "service 2021-06 10",
                        "credit 2021-04 -60",
                        "rebill 2021-04 60",
                        "credit 2021-05 -290",
                        "rebill 2021-05 290");
    }

    private static Usage estimate(String from, String to, int prior, int current) {
        return new MeterRow(read("M", from, to, prior, current)).estimated().row();
    }
}
