package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Payment;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The home's final bill, of April 1, is 77.57, and it is written off in April. */
class RecoveriesTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").until("2021-04-01").uses("100");

    @BeforeEach
    void writeOff() {
        office.nextMonth();
        home.adjusted(Adjustment.Kind.WRITE_OFF, "77.57");
        office.nextMonth();
    }

    @ParameterizedTest
    @CsvSource({"30.00, 30.00, 0.00", "77.57, 77.57, 0.00", "100.00, 77.57, -22.43"})
    void aPaymentReversesAsMuchAsWouldBeLeftInCredit(String paid, String reversed, String balance) {
        Billed may = home.pays(paid).billed();

        assertThat(may.entries()).containsExactly("payment -" + paid, "write_off " + reversed);
        assertThat(may.balance()).isEqualTo(balance);
        assertThat(may.flags()).isEmpty();
    }

    @Test
    void aPaymentThatTurnsUpCountsThoughItIsDatedBeforeServiceEnded() {
        assertThat(home.paysOn("2021-03-25", "30.00").billed().entries())
                .containsExactly("payment -30.00", "write_off 30.00");
    }

    @Test
    void whatWasRecoveredIsNotRecoveredAgain() {
        home.pays("50.00");
        office.nextMonth();

        assertThat(home.pays("50.00").billed().entries()).containsExactly("payment -50.00", "write_off 27.57");
    }

    @Test
    void cancellingTheBillRefundsNothingToACustomerWhoPaidNothing() {
        Billed may = home.until("2021-03-01").cancels("2021-03", "2021-03").billed();

        assertThat(may.total()).isEqualTo("-77.57");
        assertThat(may.entries()).containsExactly("write_off 77.57");
        assertThat(may.amountDue()).isEqualTo("0.00");
    }

    @Test
    void aReversalTypedInTheSameMonthTakesThePlaceOfOurs() {
        Billed may =
                home.pays("77.57").adjusted(Adjustment.Kind.WRITE_OFF, "-77.57").billed();

        assertThat(may.entries()).containsExactly("payment -77.57", "write_off 77.57");
        assertThat(may.balance()).isEqualTo("0.00");
    }

    @Test
    void aReversalTypedInALaterMonthMakesNoNewDebt() {
        home.pays("77.57");
        office.nextMonth();
        Billed june = home.adjusted(Adjustment.Kind.WRITE_OFF, "-77.57").billed();

        assertThat(june.entries()).containsExactly("write_off 77.57", "write_off -77.57");
        assertThat(june.balance()).isEqualTo("0.00");
    }

    @Test
    void aRecoveryThatBouncesLeavesTheDebtOwing() {
        home.pays("77.57");
        office.nextMonth();

        assertThat(home.pays("-77.57").billed().balance()).isEqualTo("77.57");
    }

    @Test
    void serviceThatEndsAfterIssueCountsThoughTheStatementIsFlaggedAsChanged() {
        Office march = new Office("2021-03");
        Customer leaving = march.customer("410").uses("100");
        march.issue();

        Billed billed = leaving.uses("90")
                .until("2021-04-01")
                .adjusted(Adjustment.Kind.WRITE_OFF, "77.57")
                .paysOn("2021-04-10", "30.00")
                .billed();

        assertThat(billed.flags()).contains("changed_after_issue");
        assertThat(billed.entries()).containsExactlyInAnyOrder("write_off -77.57", "payment -30.00", "write_off 30.00");
        assertThat(march.post(leaving, billed.account()))
                .as("posting alone, which would go by the issued row and lose the recovery")
                .isNull();
    }

    @Test
    void aPaymentThatIsGivenAgainWithLeadingZerosKeepsItsIssuedRecovery() {
        home.isCharged("10.00").with(Rows.payment("274", "2021-05-10", "40.00"));
        office.issue();

        Billed may = home.without(Payment.class)
                .with(Rows.payment("00274", "2021-05-10", "40.00"))
                .billed();

        // The fee of 10.00 leaves 30.00 of the payment for the debt.
        assertThat(may.entries()).containsExactly("payment -40.00", "write_off 30.00");
        assertThat(may.flags()).doesNotContain("changed_after_issue");
    }

    @Test
    void anAccountInServiceKeepsItsCredit() {
        assertThat(home.until(null).uses("0").pays("100.00").billed().entries()).containsExactly("payment -100.00");
    }
}
