package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.reference.DailyInput;
import gasbill.billing.value.Lists;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The entries that return a home's deposit of $200, on which no interest is paid. Its bill is 44.03, dated April 1. */
class DepositEntriesTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").uses("50").openingDeposit("200", "2021-01-01");

    @BeforeEach
    void payNoInterest() {
        office.market.depositRate("2020-01-01", "0");
    }

    @Test
    void aReturnSaysWhyItWasMade() {
        assertThat(returns(home.until("2021-04-01"))).containsExactly("2021-03-A1-DR your service has ended");
        assertThat(returns(home.until(null).openingDeposit("200", "2020-04-01")))
                .containsExactly("2021-03-A1-DR after a year of good payment");
    }

    @Test
    void aYearlyReturnDependsOnTheNoticesThatWereGiven() {
        assertThat(office.consultedBy(home)).doesNotContain(DailyInput.NOTICES);
        assertThat(office.consultedBy(home.openingDeposit("200", "2020-04-01"))).contains(DailyInput.NOTICES);
    }

    @Test
    void twoReturnsTogetherTakeNoMoreThanIsHeld() {
        home.adjusted(Adjustment.Kind.DEPOSIT_RETURN, "150").adjusted(Adjustment.Kind.DEPOSIT_RETURN, "100");

        assertThat(home.billed().exception("bad_adjustment")).contains("only $50.00 of deposit");
    }

    @Test
    void aDepositThatAnIssuedFinalBillReturnedIsNotReturnedAgain() {
        home.until("2021-04-01");
        office.issue();

        assertThat(home.adjusted(Adjustment.Kind.DEPOSIT_RETURN, "200").billed().entries())
                .containsExactly("deposit_return -200.00");
    }

    @Test
    void aTypedReturnThatAnIssuedStatementShowsStands() {
        home.adjusted(Adjustment.Kind.DEPOSIT_RETURN, "150").until("2021-04-01");
        office.issue();

        assertThat(home.billed().flags()).doesNotContain("changed_after_issue");
        assertThat(home.billed().entries()).containsExactly("deposit_return -150.00", "deposit_return -50.00");
    }

    /** The deposit is held from January 1 until it is returned on March 20. */
    @Test
    void interestSaysWhatItWasWorkedOutOn() {
        office.market.depositRate("2021-01-01", "3.65").depositRate("2021-03-01", "1");
        home.adjusted(Adjustment.Kind.DEPOSIT_RETURN, "200");

        assertThat(returns(home))
                .contains("2021-03-A1-DI 3.65% a year on $200.00 for 59 days, and 1% a year on $200.00 for 19 days");
    }

    /** Two bills and April's late charge of 0.88 are past due on June 1, and 2% of 88.94 is 1.78. */
    @Test
    void aDepositThatWasPaidLastMonthSparesNoBillFromALateCharge() {
        office.market.lateCharge("2020-01-01", "2", "0");
        home.adjusted(Adjustment.Kind.DEPOSIT, "100");
        office.nextMonth();
        office.billMonths(1, () -> home.uses("50").pays("100"));

        assertThat(home.uses("50").billed().amount("late_charge")).isEqualTo("1.78");
    }

    private static List<String> returns(Customer customer) {
        return Lists.map(
                customer.billed().account().balance().adjustments(), entry -> entry.id() + " " + entry.reason());
    }
}
