package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Program;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.billing.reference.DailyInput;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An account whose service ends, whose row goes, or whose id passes on. Its bill for March is 77.57. */
class AccountThatLeavesTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").uses("100");

    @BeforeEach
    void payNoInterest() {
        office.market.depositRate("2020-01-01", "0");
    }

    @Test
    void whatAPlanDeferredIsAskedForOnAClosingStatementWithNoGas() {
        home.joins(Program.Kind.LEVEL_PLAN, "2021-03", null, "30");
        office.nextMonth();
        Billed april = home.until("2021-04-01").billed();

        assertThat(april.bill().closing()).isTrue();
        assertThat(april.amountDue()).isEqualTo("77.57");
    }

    @Test
    void aPlanGoesOnThroughAMonthWithNoGasWhileServiceDoes() {
        home.joins(Program.Kind.LEVEL_PLAN, "2021-03", null, "30");
        office.market.estimatesMissedReads();
        home.clearMonth().uses("2021-03-20", "2021-04-20", "100");
        office.nextMonth();
        office.market.cycle("01", "2021-05-01", "2021-05-05");
        Billed april = home.inCycle("01").billed();

        assertThat(april.status()).isEqualTo(Bill.Status.IDLE);
        assertThat(april.deferred()).isEqualTo("47.57");
    }

    @Test
    void aReturnedDepositPaysWhatWasWrittenOffBeforeAnyIsRefunded() {
        home.openingDeposit("100", "2021-01-01");
        office.nextMonth();
        Billed april = home.until("2021-04-01")
                .adjusted(Adjustment.Kind.WRITE_OFF, "77.57")
                .billed();

        assertThat(april.entries())
                .containsExactlyInAnyOrder("write_off -77.57", "deposit_return -100.00", "write_off 77.57");
        assertThat(april.account().ledger().closing().unshown()).isEmpty();
        assertThat(april.balance()).isEqualTo("-22.43");
    }

    @Test
    void aPaymentToAnIdThatHasLeftTheInputRecoversItsWriteOff() {
        writeOff();

        assertThat(home.unlisted().pays("30").billed().entries()).containsExactly("payment -30.00", "write_off 30.00");
    }

    @Test
    void aTypedReversalThatReplacedOursCountsOnceAgainstWhatIsWrittenOff() {
        writeOff();
        home.pays("30").adjusted(Adjustment.Kind.WRITE_OFF, "-30");
        office.nextMonth();

        assertThat(home.pays("50").billed().entries()).containsExactly("payment -50.00", "write_off 47.57");
    }

    /** A bad row outside the month's folder may be the account's own, which would show it in service. */
    @ParameterizedTest
    @CsvSource({"accounts.csv, -30.00", "2021-05/payments.csv, 0.00"})
    void nothingIsRecoveredWhileTheAccountsOwnRowMayBeUnreadable(String file, String balance) {
        AccountState april = writeOff();
        var bad = new Problem(ProblemKind.BAD_NUMBER, new Origin(file, 2), "Unreadable.");
        AccountInput input = home.unlisted().pays("30").input().withProblems(List.of(bad));

        assertThat(new Billed(biller().bill(input, april, CrossAccountData.NONE)).balance())
                .isEqualTo(balance);
    }

    @Test
    void anAccountWhoseRowIsUnreadableStaysInItsCycle() {
        office.market.cycle("01", "2021-04-01", "2021-04-05");
        home.inCycle("01");
        office.nextMonth();
        office.market.cycle("01", "2021-05-01", "2021-05-05");

        assertThat(home.unlisted().withBadRow().billed().bill().dates().billDate())
                .isEqualTo("2021-05-05");
    }

    @Test
    void anAccountWhoseRowIsUnreadableStillAccruesItsUnbilledGas() {
        office.market.settings("accrue-unbilled: true");
        office.nextMonth();

        assertThat(home.unlisted().withBadRow().billed().account().unbilled().accrued())
                .isNotEmpty();
    }

    @Test
    void anIdThatIsNoAccountIsLookedAtAgainWhenAnEntryComes() {
        assertThat(office.consultedBy(home.unlisted())).contains(DailyInput.ENTRIES);
    }

    @Test
    void aNewCustomersOwnDepositDoesNotHoldTheId() {
        passTheIdOn().pays("77.57").adjusted(Adjustment.Kind.DEPOSIT, "200");

        assertThat(home.billed().amountDue()).isEqualTo("277.57");
    }

    @Test
    void theOldCustomersDepositHoldsTheIdUntilItIsReturned() {
        home.openingDeposit("77.57", "2021-01-01");
        assertThat(passTheIdOn().pays("77.57").billed().exception("account_reused"))
                .contains("a deposit of $77.57");

        home.without(Payment.class).adjusted(Adjustment.Kind.DEPOSIT_RETURN, "77.57");
        assertThat(home.billed().amountDue()).isEqualTo("77.57");
    }

    @Test
    void aDepositThatWasAskedForBeforeTheNewStartIsTheOldCustomers() {
        passTheIdOn()
                .pays("77.57")
                .with(Rows.adjustment("J9", LocalDate.parse("2021-03-31"), Adjustment.Kind.DEPOSIT, "200", ""));

        assertThat(home.billed().exception("account_reused")).contains("a balance of $200.00");
    }

    @Test
    void aBalanceThatIsApprovedToPassWithTheIdIsShownToTheNewCustomer() {
        Billed april = passTheIdOn().pays("30").approves("account_reused").billed();

        assertThat(april.account().statement().shown().previous()).hasToString("77.57");
        assertThat(april.amountDue()).isEqualTo("125.14");
    }

    @Test
    void aNewCustomersPaymentIsNotSetAgainstTheOldCustomersWriteOff() {
        office.nextMonth();
        home.until("2021-04-01").adjusted(Adjustment.Kind.WRITE_OFF, "77.57");
        passTheIdOn().until(null).since("2021-05-01");
        office.nextMonth();

        assertThat(home.uses("100").pays("77.57").billed().flags()).doesNotContain("payment_after_write_off");
    }

    private Customer passTheIdOn() {
        office.nextMonth();
        return home.named("Ben Example").since("2021-04-01").uses("100");
    }

    /** Ends service with March's bill, writes that off in April, and gives the state in which April leaves it. */
    private AccountState writeOff() {
        home.until("2021-04-01");
        office.nextMonth();
        AccountMonth april =
                home.adjusted(Adjustment.Kind.WRITE_OFF, "77.57").billed().account();
        office.nextMonth();
        return april.state();
    }

    private Biller biller() {
        return new Biller(
                office.market.reference(
                        office.month(), office.month().plusMonths(1).atDay(1)),
                office);
    }
}
