package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Program;
import gasbill.billing.journal.Posting;
import gasbill.billing.result.LevelPlan;
import gasbill.billing.result.PlanEstimate;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Level plans and discounts. A home is billed 44.03 for 50 therms, 77.57 for 100 and 144.63 for 200. */
class LevelPlanTest {

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").history("2020-03", "2021-02", "100");

    @Test
    void theAmountIsATwelfthOfTheYearRoundedUpToADollar() {
        Billed march = onPlan().uses("200").billed();

        assertThat(march.amountDue()).isEqualTo("78.00");
        assertThat(march.deferred()).isEqualTo("66.63");
        assertThat(march.aging()).containsExactly("DEFERRED 66.63", "CURRENT 78.00");
    }

    @Test
    void theYearIsPricedAtTheRatesTaxAndDiscountOfTheBillDate() {
        office.market
                .rider("461", "410", "2021-04-01", "0.10", RiderRate.Unit.PER_THERM)
                .rider("461", "410", "2021-04-02", "9", RiderRate.Unit.PER_THERM)
                .tax("OR", "2021-04-01", "10");
        onPlan().joins(Program.Kind.DISCOUNT, "2021-03", null, "20").uses("200");

        // 87.57 less 17.51 is 70.06, and with 7.01 of tax 77.07.
        assertThat(home.billed().bill().plan().basis().year()).isEqualTo(dollars("924.84"));
    }

    @Test
    void aReviewAnnouncesANewAmountForTheNextStatement() {
        onPlan();
        billMonths(3, "200");

        // (9 × 77.57 + 3 × 144.63 + 199.89 deferred) ÷ 12 = 110.99
        assertThat(home.uses("100").billed().planAmount()).isEqualTo("78.00");
        assertThat(home.billed().bill().plan().announced())
                .map(PlanEstimate::amount)
                .contains(dollars("111"));
        office.nextMonth();
        assertThat(home.uses("100").billed().planAmount()).isEqualTo("111.00");
        assertThat(home.billed().bill().plan().review()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"1260, false", "1260.01, true", "1140, false", "1128, true"})
    void aChangeOfFivePercentIsTooSmall(String year, boolean announced) {
        YearMonth march = office.month();

        assertThat(new LevelPlan(march, dollars("100"), null, new PlanEstimate(march, List.of(), dollars(year)))
                        .announced()
                        .isPresent())
                .isEqualTo(announced);
    }

    @Test
    void anAmountIsNeverBelowZero() {
        assertThat(new PlanEstimate(office.month(), List.of(), dollars("-500")).amount())
                .isEqualTo(Money.ZERO);
    }

    @Test
    void anAgreedAmountIsNeverReviewed() {
        home.joins(Program.Kind.LEVEL_PLAN, "2021-03", null, "60");
        billMonths(4, "200");

        assertThat(home.uses("200").billed().planAmount()).isEqualTo("60.00");
    }

    @Test
    void withoutTwelveMonthsEachBillTriesAgain() {
        onPlan().withoutHistory().history("2020-04", "2021-02", "100");
        assertThat(home.uses("100").billed().flags()).contains("plan_needs_amount");
        assertThat(home.billed().amountDue()).isEqualTo("77.57");
        office.nextMonth();

        assertThat(home.uses("200").billed().planAmount()).isEqualTo("78.00");
    }

    @Test
    void theWholeBalanceFallsDueAfterTheLastMonth() {
        home.joins(Program.Kind.LEVEL_PLAN, "2021-03", "2021-03", null);
        billMonths(1, "200");

        assertThat(home.uses("100").pays("78.00").billed().amountDue()).isEqualTo("144.20");
        assertThat(home.billed().pastDue()).isEqualTo("0.00");
    }

    @Test
    void aFinalBillIsOffThePlan() {
        onPlan().until("2021-05-01");
        billMonths(1, "200");

        assertThat(home.uses("100").pays("78.00").billed().amountDue()).isEqualTo("144.20");
    }

    @Test
    void aLateChargeIsOnWhatWasAskedForAndIsNotDeferred() {
        office.market.lateCharge("2021-01-01", "2", "0");
        onPlan();
        billMonths(1, "200");

        assertThat(home.uses("200").billed().amountDue()).isEqualTo("157.56");
    }

    @Test
    void aDiscountIsOneLineBeforeTaxThatLeavesOutFeesAndDecoupling() {
        office.market.tax("OR", "2020-01-01", "3").baseline("1", "2021-03", "60", "0", "0");
        home.joins(Program.Kind.DISCOUNT, "2021-03", null, "25").uses("100").isCharged("10.00");

        // A quarter of 77.57 is 19.39, and 3% of 68.18 is 2.05.
        assertThat(home.billed().amounts("discount")).containsExactly("-19.39");
        assertThat(home.billed().total()).isEqualTo("70.23");
        assertThat(office.accruals().get(0).billed().actual()).isEqualTo(dollars("67.64"));
        assertThat(office.journal())
                .filteredOn(side -> side.glAccount().equals("908"))
                .extracting(Posting::debit)
                .containsExactly(dollars("19.39"));
    }

    @Test
    void twoDiscountsInOneMonthHoldTheAccount() {
        home.joins(Program.Kind.DISCOUNT, "2021-01", "2021-03", "25")
                .joins(Program.Kind.DISCOUNT, "2021-03", null, "40");

        assertThat(home.uses("100").billed().exception("duplicate_program"))
                .contains("line 3", "line 2 also covers 2021-03");
    }

    private Customer onPlan() {
        return home.joins(Program.Kind.LEVEL_PLAN, "2021-03", null, null);
    }

    private void billMonths(int months, String therms) {
        office.billMonths(months, () -> home.uses(therms));
    }
}
