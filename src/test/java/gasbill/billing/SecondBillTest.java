package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Usage;
import gasbill.billing.ledger.Aging;
import gasbill.billing.ledger.Mailing;
import gasbill.billing.ledger.Mailings;
import gasbill.billing.ledger.OnRecord;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.billing.reference.DailyInput;
import gasbill.billing.result.CrossAccountData;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A home is billed 44.03 for 50 therms on March 5. A final bill for three more days and 10 therms is 7.75. */
class SecondBillTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").inCycle("01");

    @BeforeEach
    void readTheMeter() {
        office.market.cycle("01", "2021-03-02", "2021-03-05").settings("final-bill-days: 1");
        home.with(Rows.read("M1", "2021-02-01", "2021-03-02", 0, 50));
    }

    @Test
    void aPaymentDatedAfterItWaitsForALaterStatement() {
        office.issue();
        Billed billed = leaves(50).paysOn("2021-03-07", "44.03").billed();

        assertThat(billed.amountDue()).isEqualTo("51.78");
        assertThat(billed.balance()).isEqualTo("7.75");
    }

    @Test
    void itFollowsTheFirstStatementOfItsMonthAndComesBeforeTheNextMonths() {
        office.issue();
        AccountMonth march = leaves(50).billed().account();

        assertThat(march.second().accountId()).isEqualTo(home.id);
        assertThat(march.second().follows(office.month(), 1)).isTrue();
        assertThat(march.statement().follows(office.month(), 1)).isFalse();
        assertThat(march.second().follows(office.month().plusMonths(1), 1)).isFalse();
    }

    @Test
    void whetherItsDayHasComeDependsOnTheDateOfTheRun() {
        office.issue();
        office.asOf("2021-03-05");

        assertThat(office.consultedBy(leaves(50))).contains(DailyInput.RUN_DATE);
    }

    @Test
    void anApprovalForItLapsesWhenItsFiguresChange() {
        office.issue();
        assertThat(leaves(55).approves("read_does_not_follow").billed().total()).isEqualTo("51.78");

        home.without(Usage.class).with(Rows.read("M1", "2021-02-01", "2021-03-02", 0, 50));
        assertThat(leaves(60).billed().flag("final_bill_waits")).contains("read_does_not_follow");
    }

    @Test
    void itClosesTheAccountThoughTheFirstStatementIsFlaggedAsChanged() {
        office.issue();
        Billed billed = leaves(50).named("Bo Other").billed();

        assertThat(billed.flags()).contains("changed_after_issue");
        assertThat(billed.account().books().aging()).map(Aging::status).contains("closed");
    }

    @Test
    void aDepositIsReturnedOnAClosingStatementIfServiceEndedWithTheIssuedBill() {
        office.market.depositRate("2020-01-01", "0");
        home.openingDeposit("100", "2021-01-01");
        office.issue();
        Billed billed = home.until("2021-03-02").billed();

        assertThat(billed.account().second().bill().closing()).isTrue();
        assertThat(billed.amountDue()).isEqualTo("-55.97");
    }

    /** A tax of 10% adds 4.40 and 0.78. */
    @Test
    void aStudyOfOtherRatesPricesBothBills() {
        office.issue();
        AccountMonth march = leaves(50).billed().account();
        office.market.tax("OR", "2020-01-01", "10");
        var biller = new Biller(office.market.reference(office.month(), LocalDate.parse("2021-04-01")), office);
        AccountState before = AccountState.before(office.month(), home.id);

        assertThat(biller.rateAgain(march, before).invoices())
                .extracting(invoice -> invoice.total().toString())
                .containsExactly("48.43", "8.53");
        assertThat(biller.rateAgain(march.withoutSecond(), before).invoices()).hasSize(1);
    }

    @Test
    void onceIssuedItStandsAndAChangedReadIsFlagged() {
        office.issue();
        leaves(50);
        office.issue();
        assertThat(home.billed().flags()).isEmpty();

        home.without(Usage.class).with(Rows.read("M1", "2021-02-01", "2021-03-02", 0, 50));
        assertThat(home.billed().flag("changed_after_issue"))
                .contains("the input no longer gives it", "corrections.csv of 2021-04");

        home.with(Rows.read("M1", "2021-03-02", "2021-03-05", 50, 70));
        assertThat(home.billed().flag("changed_after_issue")).contains("Its charges were $7.75");
        assertThat(home.billed().total()).isEqualTo("51.78");
    }

    @Test
    void anApprovalIsUnusedOnlyIfNeitherBillNeedsIt() {
        office.issue();

        assertThat(leaves(55).approves("read_does_not_follow").billed().flags()).containsExactly("approved");
        assertThat(home.approves("doubtful_rollover").billed().flags())
                .containsExactlyInAnyOrder("approved", "unused_approval");
    }

    @Test
    void itWaitsWhileTheInterestOnADepositHasNoRate() {
        home.openingDeposit("100", "2021-01-01");
        office.issue();
        Billed billed = leaves(50).billed();

        assertThat(billed.flag("final_bill_waits")).contains("missing_deposit_rate");
        assertThat(billed.total()).isEqualTo("44.03");
    }

    @Test
    void aFinalBillOfTheNextMonthIsNeverDatedBeforeTheDayAfterTheLastStatement() {
        office.nextMonth();
        office.market.cycle("01", "2021-04-01", "2021-04-05");
        home.until("2021-03-03").with(Rows.read("M1", "2021-03-02", "2021-03-03", 50, 52));

        assertThat(home.billed().bill().dates().billDate()).isEqualTo("2021-03-06");
    }

    /** The first statement was due on March 25, and the second is dated March 31. */
    @ParameterizedTest
    @CsvSource({"true, 44.03", "false, 0.00"})
    void theFirstStatementIsPastDueOnItOnlyIfThatWasDelivered(boolean delivered, String pastDue) {
        AccountMonth issued = home.billed().account();
        home.until("2021-03-30").with(Rows.read("M1", "2021-03-02", "2021-03-30", 50, 100));
        var mailings = new Mailings(Mailing.IN_TIME, List.of(new Mailing(delivered, null)), Set.of());
        var onRecord = new OnRecord(false, List.of(), List.of(), mailings, List.of(), List::of);

        AccountMonth kept = new Biller(office.reference(office.month()), office)
                .forAccount(office, onRecord, daily -> {})
                .keep(issued, home.input(), AccountState.before(office.month(), home.id), CrossAccountData.NONE);

        assertThat(kept.second().balance().pastDue()).hasToString(pastDue);
    }

    private Customer leaves(int priorRead) {
        return home.until("2021-03-05").with(Rows.read("M1", "2021-03-02", "2021-03-05", priorRead, priorRead + 10));
    }
}
