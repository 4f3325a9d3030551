package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** March reads 1000 to 1050 on meter M, and April is the month in hand. */
class MeterChecksTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").reads("M", 1000, 1050);

    @BeforeEach
    void closeMarch() {
        office.nextMonth();
    }

    @Test
    void aPriorReadThatIsNotTheLastOneHoldsUntilItIsApproved() {
        assertThat(home.reads("M", 1060, 1110).billed().exception("read_does_not_follow"))
                .contains("1060", "1050", "approvals.csv");

        Billed approved = home.approves("read_does_not_follow").billed();

        assertThat(approved.gas()).containsExactly("service 2021-04 50");
        assertThat(approved.flag("approved")).startsWith("Ada approved read_does_not_follow: Checked on site");
    }

    @Test
    void withoutAMeterIdItIsOnlyAFlag() {
        assertThat(home.reads("", 1060, 1110).billed().flag("read_does_not_follow"))
                .contains("1060", "1050");
    }

    @Test
    void anApprovalLetsOnlyItsOwnCodeThroughAndOnlyThatMonth() {
        home.reads("M", 1060, 1110).approves("doubtful_factor");
        assertThat(home.billed().exception("read_does_not_follow")).isNotEmpty();

        assertThat(home.approves("read_does_not_follow").billed().flag("unused_approval"))
                .contains("doubtful_factor");

        office.nextMonth();
        assertThat(home.reads("M", 1120, 1170).billed().exception("read_does_not_follow"))
                .contains("1110");
    }

    @Test
    void aRolloverIsDoubtedOverHalfTheRange() {
        assertThat(home.reads("M", 1050, 1040).billed().exception("doubtful_rollover"))
                .contains("1040 after 1050", "9,990 therms");
        assertThat(home.clearMonth().reads("N", 6000, 1000).billed().gas()).containsExactly("service 2021-04 5000");
        assertThat(home.clearMonth().reads("N", 6000, 1001).billed().exception("doubtful_rollover"))
                .contains("5,001");
    }

    @Test
    void aReadBelowThePriorWithNoDialsCannotBeApproved() {
        home.with(MeterRow.of("M", "2021-04", 1050, 1040)
                        .measuring(null, "1", "1")
                        .row())
                .approves("read_below_prior");

        assertThat(home.billed().exception("read_below_prior")).contains("give its dials");
    }

    @ParameterizedTest
    @CsvSource({"0.49,hold", "0.5,flag", "0.8,flag", "0.81,none", "1.19,none", "1.2,flag", "2,flag", "2.01,hold"})
    void aThermFactorIsSetAgainstTheLast(String factor, String outcome) {
        Billed april = home.with(MeterRow.of("M", "2021-04", 1050, 1100)
                        .measuring(4, "1", factor)
                        .row())
                .billed();

        if (outcome.equals("hold")) {
            assertThat(april.exception("doubtful_factor")).contains(factor, "its last was 1");
        } else {
            assertThat(april.flags().contains("doubtful_factor")).isEqualTo(outcome.equals("flag"));
        }
    }

    @Test
    void aNewMetersFactorIsSetAgainstTheUsualOne() {
        home.with(MeterRow.of("N", "2021-04", 0, 50).measuring(4, "1", "10.4").row());

        assertThat(home.billed().exception("doubtful_factor")).contains("10.4", "usual-therm-factor");
    }

    @Test
    void aChangedMultiplierIsFlagged() {
        home.with(
                MeterRow.of("M", "2021-04", 1050, 1055).measuring(4, "10", "1").row());

        assertThat(home.billed().flag("multiplier_changed")).contains("multiplier 10", "last was 1");
    }

    @Test
    void twoMetersPayTwoCustomerChargesAndAMissingOneIsBilledWhenItIsRead() {
        Billed april = home.reads("M", 1050, 1100).reads("N", 0, 20).billed();
        assertThat(april.amount("customer_charge")).isEqualTo("21.00");
        assertThat(april.gas()).containsExactly("service 2021-04 70");

        office.nextMonth();
        assertThat(home.reads("M", 1100, 1150).billed().flag("meter_missing")).contains("N has no row");

        office.nextMonth();
        Billed june = home.reads("M", 1150, 1200)
                .with(MeterRow.of("N", "2021-06", 20, 60).from("2021-04-15").row())
                .billed();
        assertThat(june.gas()).containsExactly("service 2021-06 90");
        assertThat(june.amount("customer_charge")).isEqualTo("21.00");
    }

    @Test
    void anExchangeOnTheReadDateIsOneMeter() {
        home.reads("M", 1050, 1100)
                .with(MeterRow.of("N", "2021-04", 0, 0).from("2021-04-15").row());
        assertThat(home.billed().amount("customer_charge")).isEqualTo("10.50");

        office.nextMonth();
        assertThat(home.reads("N", 0, 50).billed().flags()).isEmpty();
    }

    @Test
    void aMoveInAndOutOnOneDayIsBilledForThatDay() {
        Customer visitor = office.customer("410").since("2021-04-15").until("2021-04-15");

        Billed april = visitor.with(
                        MeterRow.of("V", "2021-04", 7, 9).from("2021-04-15").row())
                .billed();

        // $10.50 / 30
        assertThat(april.amount("customer_charge")).isEqualTo("0.35");
        assertThat(april.flags()).isEmpty();
    }

    @Test
    void aReusedNumberStaysHeldFromMonthToMonthUnlessItsBalanceIsPaid() {
        home.named("Another Tenant").since("2021-03-15").reads("M", 1050, 1100);
        // 10.50 + 33.82 - 0.29
        assertThat(home.billed().exception("account_reused")).contains("2020-03-01", "2021-03-15", "$44.03");

        office.nextMonth();
        home.with(MeterRow.of("M", "2021-05", 1050, 1150).from("2021-03-15").row());
        assertThat(home.billed().exception("account_reused")).isNotEmpty();
        assertThat(home.pays("44.03").billed().gas()).containsExactly("service 2021-05 100");
    }

    @Test
    void repeatedChargesAreBothBilledAndACreditIsFlagged() {
        Billed april = home.reads("M", 1050, 1100)
                .isCharged("-30.00")
                .isCharged("-30.00")
                .billed();

        assertThat(april.flag("repeated_charge")).contains("2 times");
        assertThat(april.flag("credit_bill")).contains("$15.97");
    }

    @Test
    void spacingAndPunctuationNeverMakeAnotherCity() {
        office.market.tax("OR", "2020-01-01", "10");

        assertThat(home.livesIn("Mill-town.", "OR")
                        .reads("M", 1050, 1100)
                        .billed()
                        .amount("tax"))
                .isEqualTo("4.40");
    }
}
