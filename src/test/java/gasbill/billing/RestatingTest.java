package gasbill.billing;

import static gasbill.billing.Rows.read;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Correction;
import org.junit.jupiter.api.Test;

/** What a closed month keeps of its own time when it is restated, and when a restatement is asked for. */
class RestatingTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @Test
    void aHeldMonthIsBilledWithTheTaxOfItsCyclesBillDate() {
        office.market.cycle("7", "2021-03-15", "2021-03-20").tax("OR", "2021-03-25", "10");
        home.inCycle("7");
        office.nextMonth();
        home.reads("M", 1100, 1200).with(MeterRow.of("M", "2021-03", 1000, 1100).correction());

        assertThat(home.billed().totals()).containsExactly("2021-04-A1-SV 85.33", "2021-04-A1-RB-2021-03-SV 77.57");
    }

    @Test
    void aReadThatWaitedBeyondTheCorrectedDaysIsStillBilled() {
        home.reads("M", 1000, 1050);
        office.issue();
        home.with(read("M", "2021-03-15", "2021-03-20", 1050, 1060));
        office.run();
        office.nextMonth();
        home.with(MeterRow.of("M", "2021-03", 1010, 1050).correction())
                .with(read("M", "2021-03-20", "2021-04-15", 1060, 1100));

        assertThat(home.billed().gas())
                .containsExactly("service 2021-04 50", "credit 2021-03 -50", "rebill 2021-03 40");
    }

    @Test
    void aCorrectionIsCheckedLikeAnyRowAndMayBeApproved() {
        office.billMonths(1, () -> home.reads("M", 1000, 1050));
        home.reads("M", 1050, 1100).with(MeterRow.of("M", "2021-03", 1060, 1050).correction());

        assertThat(home.billed().exception("doubtful_rollover")).contains("Restating 2021-03");
        assertThat(home.approves("doubtful_rollover").billed().gas()).endsWith("rebill 2021-03 9990");
    }

    @Test
    void aClosedMonthsApprovalCoversItsCorrectionOnlyForTheSameFigures() {
        office.billMonths(1, () -> home.reads("M", 1000, 1050));
        office.billMonths(1, () -> home.reads("M", 1060, 1100).approves("read_does_not_follow"));
        home.reads("M", 1100, 1150);

        assertThat(home.with(MeterRow.of("M", "2021-04", 1060, 1110).correction()).billed().gas())
                .containsExactly("service 2021-05 40", "credit 2021-04 -40", "rebill 2021-04 50");
        assertThat(home.without(Correction.class)
                        .with(MeterRow.of("M", "2021-04", 1070, 1100).correction())
                        .billed()
                        .exception("read_does_not_follow"))
                .contains("starts at 1070");
    }

    @Test
    void aHeldMonthStaysUnbilledWhenAnEarlierOneIsCorrected() {
        office.billMonths(1, () -> home.reads("M", 1000, 1050));
        office.billMonths(1, () -> home.reads("M", 1060, 1100));
        home.reads("M", 1100, 1150).with(MeterRow.of("M", "2021-03", 1010, 1050).correction());

        assertThat(home.billed().gas())
                .containsExactly("service 2021-05 50", "credit 2021-03 -50", "rebill 2021-03 40");
        assertThat(home.billed().flag("unbilled_month")).contains("2021-04");
    }

    @Test
    void anotherRowOfRebillsDoesNotMakeUpForOneThatAHoldLost() {
        office.billMonths(2, () -> home.uses("100"));
        office.billMonths(1, () -> home.reprices("2021-03", "2021-03"));

        assertThat(home.uses("100").reprices("2021-04", "2021-04").billed().flag("correction_not_applied"))
                .contains("reprice of 2021-03 to 2021-03");
    }

    @Test
    void aRemovedAccountIsNotFlaggedForARepricingOfMonthsAfterItsLastBill() {
        office.billMonths(1, () -> home.until("2021-04-01").uses("100"));
        office.billMonths(1, () -> home.pays("77.57"));

        assertThat(home.unlisted().isRepricedOn("", "2021-04").billed().flags()).isEmpty();
    }

    @Test
    void daysBilledBeyondAKnownEndOfServiceAreFlaggedOnlyThen() {
        assertThat(home.until("2021-03-20").uses("100").billed().flags()).containsExactly("beyond_service");
        office.nextMonth();

        assertThat(home.billed().flags()).isEmpty();
    }

    @Test
    void theOneDayOfAMoveInAndOutIsNotBilledAfterServiceEnded() {
        home.since("2021-03-10").with(read("M", "2021-03-10", "2021-03-10", 1000, 1000));
        assertThat(home.billed().gas()).containsExactly("service 2021-03 0");
        office.nextMonth();

        assertThat(home.until("2021-03-10").billed().flags()).isEmpty();
    }
}
