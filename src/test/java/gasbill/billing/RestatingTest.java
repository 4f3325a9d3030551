package gasbill.billing;

import static gasbill.billing.Rows.read;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Correction;
import gasbill.billing.account.Program;
import gasbill.billing.rebill.RateChanges;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.RiderRate;
import java.util.List;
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

        assertThat(home.with(MeterRow.of("M", "2021-04", 1060, 1110).correction())
                        .billed()
                        .gas())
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

    @Test
    void aRepricingThatFindsItsInvoiceIsFlaggedOnceThoughLaterMonthsAreRestated() {
        office.billMonths(2, () -> home.uses("100"));
        office.market.tax("OR", "2020-01-01", "10");

        assertThat(home.uses("100").reprices("2021-03", "2021-03").billed().flag("corrected"))
                .startsWith("2021-03 was restated by $7.76");
    }

    @Test
    void aCorrectionThatStaysUnderTheMinimumSaysWhyItCostsNothing() {
        office.market.scheduleC("therm", "minimum: 50, blocks: [{rate: 1}]");
        Customer shop = office.customer("C");
        office.billMonths(1, () -> shop.uses("10"));

        assertThat(shop.uses("10").corrects("2021-03", "20").billed().flag("corrected"))
                .contains("$0.00", "as where a minimum applies");
    }

    @Test
    void detailsThatARepricingKeptAreFlaggedOnceForTheRunOfMonths() {
        office.billMonths(2, () -> home.uses("100"));
        home.taxExempt().uses("100").isRepricedOn("", "2021-03");
        assertThat(home.billed().flag("details_not_repriced")).startsWith("2021-03: ");

        assertThat(home.isRepricedOn("", "2021-04").billed().flag("details_not_repriced"))
                .startsWith("2021-03 to 2021-04: The repricing keeps the tax exemption");
    }

    @Test
    void aDiscountThatStaysAndAnAutopayThatHasGoneAreNoChangedDetails() {
        home.joins(Program.Kind.DISCOUNT, "2021-01", null, "40").joins(Program.Kind.AUTOPAY, "2021-01", null, null);
        office.billMonths(1, () -> home.uses("100"));
        home.leaves(Program.Kind.AUTOPAY).uses("100").isRepricedOn("", "2021-03");

        assertThat(home.billed().flags()).isEmpty();
    }

    @Test
    void aSwitchingShareCountsCorrectionsToItsOwnStatesSales() {
        office.market.deferredCost("OR", "2021-03", "2500.00", null);
        Customer mill = office.customer("424").movesTo("425", "2021-04-01").uses("4000");
        List<Customer> others = List.of(home, office.customer("425"), office.customer("122"));
        others.forEach(other -> other.until("2021-04-01").uses("6000"));
        office.nextMonth();
        others.forEach(other -> other.corrects("2021-03", "1000").day("2021-03-01", "1000", "1000"));

        // 4,000 of 5,000. The other two are on transportation and in Washington.
        assertThat(mill.uses("3000").billed().amount("switching")).isEqualTo("2000.00");
    }

    @Test
    void aRateEnteredLateForTheMiddleOfAClosedMonthIsNoticed() {
        office.billMonths(1, () -> home.uses("100"));
        office.market.rider("461", "410", "2021-03-20", "0.10", RiderRate.Unit.PER_THERM);
        office.run();
        ReferenceData then = office.reference(office.firstMonth());

        assertThat(new RateChanges(then, office.reference(office.month()), then.month(), then.billDate())
                        .reachSchedule("410"))
                .isTrue();
    }
}
