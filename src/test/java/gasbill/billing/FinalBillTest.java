package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Program;
import gasbill.billing.result.Bill;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * A home is billed 44.03 for 50 therms on March 5, and due by March 25. Three days and 10 therms more cost 10.50 × 3/30 +
 * 10 × 0.67642 − 10 × 0.00573 = 1.05 + 6.76 − 0.06 = 7.75.
 */
class FinalBillTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").inCycle("01");

    @BeforeEach
    void readTheMeter() {
        office.market.cycle("01", "2021-03-02", "2021-03-05").settings("final-bill-days: 1");
        home.uses("2021-02-01", "2021-03-02", "50");
    }

    @Test
    void aFinalBillDoesNotWaitForItsCycle() {
        Billed billed = home.until("2021-03-02").billed();
        assertThat(billed.bill().dates().billDate()).isEqualTo("2021-03-03");
        assertThat(billed.bill().dates().dueDate()).isEqualTo("2021-03-23");
    }

    @Test
    void aFinalBillIsNeverLaterThanItsUsualDate() {
        office.market.settings("final-bill-days: 10");
        assertThat(home.until("2021-03-02").billed().bill().dates().billDate()).isEqualTo("2021-03-05");
    }

    @Test
    void aFinalReadAfterIssueIsASecondBill() {
        Billed billed = leavesAfterIssue().billed();
        assertThat(billed.totals()).containsExactly("2021-03-A1-SV 44.03", "2021-03-A1-SV2 7.75");
        assertThat(billed.flags()).isEmpty();
        assertThat(billed.account().second().dates().billDate()).isEqualTo("2021-03-06");
        assertThat(billed.account().second().balance().previous()).hasToString("44.03");
        assertThat(billed.amountDue()).isEqualTo("51.78");
        assertThat(billed.pastDue()).isEqualTo("0.00");
    }

    @Test
    void aSecondBillWaitsForItsDay() {
        leavesAfterIssue();
        office.asOf("2021-03-05");
        assertThat(home.billed().totals()).containsExactly("2021-03-A1-SV 44.03");
    }

    @Test
    void aSecondBillShowsWhatWasPaidSinceTheFirst() {
        Billed billed = leavesAfterIssue().paysOn("2021-03-06", "44.03").billed();
        assertThat(billed.account().statement().balance().amountDue()).hasToString("44.03");
        assertThat(billed.account().second().balance().amountDue()).hasToString("7.75");
    }

    @Test
    void aSecondBillCarriesNoLateCharge() {
        office.market.lateCharge("2020-01-01", "10", "0");
        office.issue();
        Billed billed =
                home.until("2021-03-30").uses("2021-03-02", "2021-03-30", "50").billed();
        assertThat(billed.pastDue()).isEqualTo("44.03");
        assertThat(billed.amountDue()).isEqualTo("88.06");
    }

    @Test
    void nextMonthBillsNothingAgain() {
        leavesAfterIssue();
        office.issue();
        office.nextMonth();
        assertThat(home.billed().status()).isEqualTo(Bill.Status.IDLE);
        assertThat(home.billed().balance()).isEqualTo("51.78");
    }

    @Test
    void withoutTheSettingAFinalReadIsBilledNextMonthWithNoOtherRow() {
        office.market.settings("due-days: 20");
        assertThat(leavesAfterIssue().billed().flags()).isEmpty();
        office.nextMonth();
        office.market.cycle("01", "2021-04-01", "2021-04-05");
        assertThat(home.billed().totals()).containsExactly("2021-04-A1-SV 7.75");
    }

    /** 10 + 50 therms over 30 days cost 10.50 + 40.59 − 0.34. */
    @Test
    void anOrdinaryReadAfterIssueJoinsTheNextPeriod() {
        office.issue();
        assertThat(home.uses("2021-03-02", "2021-03-05", "10").billed().total()).isEqualTo("44.03");
        office.nextMonth();
        office.market.cycle("01", "2021-04-01", "2021-04-05");
        assertThat(home.uses("2021-03-05", "2021-04-01", "50").billed().total()).isEqualTo("50.75");
    }

    @Test
    void whatAPlanHadDeferredIsSettledOnAClosingStatement() {
        home.joins(Program.Kind.LEVEL_PLAN, "2021-03", null, "30");
        office.issue();
        Billed billed = home.until("2021-03-02").billed();
        assertThat(billed.account().statement().balance().amountDue()).hasToString("30.00");
        assertThat(billed.account().second().bill().closing()).isTrue();
        assertThat(billed.total()).isEqualTo("44.03");
        assertThat(billed.amountDue()).isEqualTo("44.03");
        assertThat(billed.deferred()).isEqualTo("0.00");
    }

    private Customer leavesAfterIssue() {
        office.issue();
        return home.until("2021-03-05").uses("2021-03-02", "2021-03-05", "10");
    }
}
