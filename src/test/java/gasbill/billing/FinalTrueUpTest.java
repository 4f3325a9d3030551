package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Correction;
import gasbill.billing.account.Program;
import gasbill.billing.account.Usage;
import gasbill.billing.crossaccount.AccountLink;
import gasbill.billing.journal.RebillFigures;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.result.Bill;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * March and April are each estimated at 100 therms in 30 days, for 10.50 + 67.64 − 0.57 = 77.57. Ten days later the closing
 * read shows 140 in all. So each month had 60, for 10.50 + 40.59 − 0.34 = 50.75, and the last days had 20, for 3.50 + 13.53 −
 * 0.11 = 16.92.
 */
class FinalTrueUpTest {
    private static final List<String> BOTH_BILLS = List.of(
            "2021-04-A1-SV 77.57",
            "2021-04-A1-SV2 16.92",
            "2021-04-A1-CR2-2021-03-SV -77.57",
            "2021-04-A1-RB2-2021-03-SV 50.75",
            "2021-04-A1-CR2-2021-04-SV -77.57",
            "2021-04-A1-RB2-2021-04-SV 50.75");

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").inCycle("01");

    FinalTrueUpTest() {
        office.market.cycle("01", "2021-03-03", "2021-03-05").settings("final-bill-days: 1");
    }

    @Test
    void theSecondBillCreditsEveryEstimate() {
        Billed billed = leaves().billed();
        assertThat(billed.totals()).isEqualTo(BOTH_BILLS);
        assertThat(billed.flags()).containsOnly("repeated_estimates", "corrected", "credit_bill");
        assertThat(billed.account().statement().balance().amountDue()).hasToString("155.14");
        assertThat(billed.amountDue()).isEqualTo("118.42");
    }

    @Test
    void theClosingReadMayStartAtTheLastActualOne() {
        estimateTwice();
        home.until("2021-04-12").with(read("2021-02-01", "2021-04-12", 0, 140));
        assertThat(home.billed().totals()).isEqualTo(BOTH_BILLS);
    }

    @Test
    void nextMonthsBillWouldHaveHadTheSameAmounts() {
        office.market.settings("due-days: 20");
        leaves();
        goOnTo("2021-05");
        assertThat(home.billed().totals())
                .containsExactly(
                        "2021-05-A1-SV 16.92",
                        "2021-05-A1-CR-2021-03-SV -77.57",
                        "2021-05-A1-RB-2021-03-SV 50.75",
                        "2021-05-A1-CR-2021-04-SV -77.57",
                        "2021-05-A1-RB-2021-04-SV 50.75");
    }

    @Test
    void aRerunAfterItIsIssuedFindsNoChange() {
        List<String> flags = leaves().billed().flags();
        office.issue();
        assertThat(home.billed().totals()).isEqualTo(BOTH_BILLS);
        assertThat(home.billed().flags()).isEqualTo(flags);
    }

    @Test
    void nextMonthCreditsNothingAgain() {
        leaves();
        goOnTo("2021-05");
        assertThat(home.billed().status()).isEqualTo(Bill.Status.IDLE);
        assertThat(home.reprices("2021-03", "2021-04").billed().totals()).isEmpty();
        assertThat(home.billed().balance()).isEqualTo("118.42");
    }

    /** A tax of a tenth adds 5.08 and 1.69. */
    @Test
    void aRepriceTakesBackWhatStands() {
        leaves();
        goOnTo("2021-05");
        office.market.tax("OR", "2020-01-01", "10");
        assertThat(home.reprices("2021-04", "2021-04").billed().totals())
                .containsExactly(
                        "2021-05-A1-CR-2021-04-SV -50.75",
                        "2021-05-A1-CR-2021-04-SV2 -16.92",
                        "2021-05-A1-RB-2021-04-SV 55.83",
                        "2021-05-A1-RB-2021-04-SV2 18.61");
    }

    /** With 30 therms the last days cost 3.50 + 20.29 − 0.17. The row still starts at the estimate. */
    @Test
    void aCorrectedClosingReadRestatesOnlyTheSecondBill() {
        leaves();
        goOnTo("2021-05");
        home.with(new Correction(YearMonth.of(2021, 4), "Misread", read("2021-04-02", "2021-04-12", 200, 150)));
        assertThat(home.billed().totals())
                .containsExactly("2021-05-A1-CR-2021-04-SV2 -16.92", "2021-05-A1-RB-2021-04-SV2 23.62");
    }

    /** 50 therms cost 44.03, and 70 cost 10.50 + 47.35 − 0.40. */
    @Test
    void aCorrectionOfAnEarlierMonthStartsFromTheTrueUp() {
        leaves();
        goOnTo("2021-05");
        home.with(new Correction(YearMonth.of(2021, 3), "Misread", read("2021-02-01", "2021-03-03", 0, 50)));
        assertThat(home.billed().totals())
                .containsExactly(
                        "2021-05-A1-CR-2021-03-SV -50.75",
                        "2021-05-A1-RB-2021-03-SV 44.03",
                        "2021-05-A1-CR-2021-04-SV -50.75",
                        "2021-05-A1-RB-2021-04-SV 57.45");
    }

    @Test
    void theTotalsCountEachBillOnce() {
        leaves();
        Totals totals = office.totals();
        assertThat(totals.sum(Measure.CUSTOMERS, key -> true)).isEqualByComparingTo("2");
        assertThat(totals.sum(Measure.THERMS, key -> key.forMonth().getMonthValue() == 4))
                .isEqualByComparingTo("80");
        assertThat(totals.sum(Measure.TRUE_UPS, Totals.Figure.DOLLARS)).isEqualByComparingTo("-53.64");
        assertThat(RebillFigures.of(totals).net()).hasToString("-53.64");
        assertThat(office.links(YearMonth.of(2021, 4), AccountLink.Kind.SALES_CHANGE))
                .extracting(
                        link -> link.forMonth() + " " + link.therms().value().intValue())
                .containsExactly("2021-03 -40");
    }

    @Test
    void nothingStaysAccrued() {
        office.market.settings("final-bill-days: 1, accrue-unbilled: true");
        assertThat(leaves().billed().account().unbilled().accrued()).isEmpty();
    }

    /** A tenth of 77.57 is 7.76, and of 50.75 it is 5.08. */
    @Test
    void theFirstStatementsLateChargeIsLoweredOnce() {
        office.market.lateCharge("2020-01-01", "10", "0");
        Billed billed = leaves().billed();
        assertThat(billed.account().statement().lateInvoice().orElseThrow().total())
                .hasToString("7.76");
        assertThat(billed.account().second().lateInvoice()).isEmpty();
        assertThat(billed.account().second().balance().adjusted()).hasToString("-2.68");
        assertThat(billed.flags()).contains("credit_after_late_charge");
        office.issue();
        assertThat(home.billed().flags()).isEqualTo(billed.flags());
        goOnTo("2021-05");
        assertThat(home.billed().balance()).isEqualTo("123.50");
    }

    @Test
    void aLevelPlanIsSettledAfterTheCredits() {
        home.joins(Program.Kind.LEVEL_PLAN, "2021-03", null, "30");
        Billed billed = leaves().billed();
        assertThat(billed.deferred()).isEqualTo("0.00");
        assertThat(billed.amountDue()).isEqualTo("118.42");
    }

    /** 45 therms cost 10.50 + 30.44 − 0.26, and 30 cost 10.50 + 20.29 − 0.17. Ten in ten days cost 3.50 + 6.76 − 0.06. */
    @Test
    void bothBillsMayRestateOneMonth() {
        home.with(estimate("2021-02-01", "2021-03-03", 0, 100));
        goOnTo("2021-04");
        home.with(estimate("2021-03-03", "2021-04-02", 100, 90));
        office.issue();
        home.until("2021-04-12").with(read("2021-04-02", "2021-04-12", 90, 70));
        assertThat(home.billed().totals())
                .containsExactly(
                        "2021-04-A1-SV 40.68",
                        "2021-04-A1-CR-2021-03-SV -77.57",
                        "2021-04-A1-RB-2021-03-SV 40.68",
                        "2021-04-A1-SV2 10.20",
                        "2021-04-A1-CR2-2021-03-SV -40.68",
                        "2021-04-A1-RB2-2021-03-SV 30.62",
                        "2021-04-A1-CR2-2021-04-SV -40.68",
                        "2021-04-A1-RB2-2021-04-SV 30.62");
        goOnTo("2021-05");
        assertThat(home.reprices("2021-03", "2021-04").billed().totals()).isEmpty();
    }

    /** March's 60 therms are April's estimate, and the 40 days since had 40. */
    @Test
    void ourOwnEstimateIsCreditedToo() {
        estimateApril();
        home.until("2021-04-12").with(read("2021-03-03", "2021-04-12", 60, 100));
        office.issue();
        assertThat(home.billed().totals())
                .containsExactly(
                        "2021-04-A1-SV 50.75",
                        "2021-04-A1-SV2 10.20",
                        "2021-04-A1-CR2-2021-04-SV -50.75",
                        "2021-04-A1-RB2-2021-04-SV 30.62");
        assertThat(home.billed().flags()).doesNotContain("changed_after_issue", "final_bill_waits");
    }

    /** The 40 days had 40 therms, so April had 30. The other 10 and 50 more make May's 60, in 30 days. */
    @Test
    void aReadThatIsNotFinalWaitsThoughItStartsBeforeTheEstimate() {
        estimateApril();
        Billed billed = home.with(read("2021-03-03", "2021-04-12", 60, 100)).billed();
        assertThat(billed.totals()).containsExactly("2021-04-A1-SV 50.75");
        assertThat(billed.flags()).doesNotContain("changed_after_issue");
        goOnTo("2021-05");
        assertThat(home.with(read("2021-04-12", "2021-05-02", 100, 150))
                        .billed()
                        .totals())
                .containsExactly(
                        "2021-05-A1-SV 50.75", "2021-05-A1-CR-2021-04-SV -50.75", "2021-05-A1-RB-2021-04-SV 30.62");
    }

    /** The read is 10 above the estimate, and 50 more make May's 60. */
    @Test
    void suchAReadAboveTheEstimateJoinsTheNextPeriod() {
        estimateApril();
        home.with(read("2021-03-03", "2021-04-12", 60, 130));
        goOnTo("2021-05");
        assertThat(home.with(read("2021-04-12", "2021-05-02", 130, 180))
                        .billed()
                        .totals())
                .containsExactly("2021-05-A1-SV 50.75");
    }

    /** April had 30 therms, as above. Its last 10 and an estimate for the days since are on May's bill. */
    @Test
    void suchAReadIsBilledThoughNextMonthsIsMissed() {
        estimateApril();
        home.with(read("2021-03-03", "2021-04-12", 60, 100));
        goOnTo("2021-05");
        assertThat(home.billed().totals())
                .hasSize(3)
                .endsWith("2021-05-A1-CR-2021-04-SV -50.75", "2021-05-A1-RB-2021-04-SV 30.62");
    }

    @Test
    void aReadOfJustTheEstimatedDaysIsAChange() {
        estimateApril();
        assertThat(home.with(read("2021-03-03", "2021-04-02", 60, 100)).billed().flags())
                .contains("changed_after_issue");
    }

    private void estimateApril() {
        office.market.settings("final-bill-days: 1, estimate-missing-reads: true");
        home.with(read("2021-02-01", "2021-03-03", 0, 60));
        goOnTo("2021-04");
        office.issue();
    }

    private Customer leaves() {
        estimateTwice();
        return home.until("2021-04-12").with(read("2021-04-02", "2021-04-12", 200, 140));
    }

    private void estimateTwice() {
        home.with(estimate("2021-02-01", "2021-03-03", 0, 100));
        goOnTo("2021-04");
        home.with(estimate("2021-03-03", "2021-04-02", 100, 200));
        office.issue();
    }

    private void goOnTo(String month) {
        office.issue();
        office.nextMonth();
        office.market.cycle("01", month + "-02", month + "-05");
    }

    private static Usage estimate(String from, String to, int prior, int current) {
        return new MeterRow(read(from, to, prior, current)).estimated().row();
    }

    private static Usage read(String from, String to, int prior, int current) {
        return Rows.read("M1", from, to, prior, current);
    }
}
