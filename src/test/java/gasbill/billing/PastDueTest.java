package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Program;
import gasbill.billing.journal.Posting;
import gasbill.billing.reference.LateChargeRate;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Past due amounts and late charges. A home that uses 100 therms is billed 77.57, and the late charge is 2%. */
class PastDueTest {

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @BeforeEach
    void chargeTwoPercent() {
        office.market.lateCharge("2021-01-01", "2", "0");
    }

    @Test
    void aFirstStatementHasNothingPastDue() {
        assertThat(home.openingBalance("60.00").uses("100").billed().pastDue()).isEqualTo("0.00");
        assertThat(home.billed().totals()).containsExactly("2021-03-A1-SV 77.57");
    }

    @Test
    void whatIsLeftOfTheLastBillDrawsAnUntaxedInvoiceOfItsOwn() {
        inApril().pays("20.00");
        office.market.tax("OR", "2020-01-01", "10");

        // 2% of 57.57 is 1.1514.
        assertThat(home.billed().pastDue()).isEqualTo("57.57");
        assertThat(home.billed().totals()).containsExactly("2021-04-A1-SV 85.33", "2021-04-A1-LC 1.15");
        assertThat(home.billed().amountDue()).isEqualTo("144.05");
        assertThat(office.journal())
                .filteredOn(side -> side.glAccount().equals("487"))
                .extracting(Posting::credit)
                .containsExactly(dollars("1.15"));
    }

    @ParameterizedTest
    @CsvSource({"77.57, 1.55", "77.58, 0.00"})
    void aDebtAtTheThresholdIsCharged(String exemptBelow, String charge) {
        office.market.lateCharge("2021-05-01", "2", exemptBelow).lateCharge("2021-05-02", "9", "0");

        assertThat(inApril().billed().amount("late_charge")).isEqualTo(charge);
    }

    @ParameterizedTest
    @CsvSource({
        "LATE_EXEMPT, 2021-04, 0.00",
        "DISCOUNT, 2021-04, 0.00",
        "LATE_EXEMPT, 2021-05, 1.55",
        "AUTOPAY, 2021-04, 1.55"
    })
    void aProgramOfThatMonthSparesTheAccount(Program.Kind kind, String start, String charge) {
        assertThat(inApril().joins(kind, start, null, "10").billed().amount("late_charge"))
                .isEqualTo(charge);
    }

    @Test
    void anotherStatesRateChargesNothing() {
        Customer plant = office.customer("116").uses("1000");
        office.nextMonth();

        assertThat(plant.uses("1000").billed().account().balance().pastDue().isPositive())
                .isTrue();
        assertThat(plant.billed().lines("late_charge")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2021-04-21, 0.00", "2021-04-22, 77.57"})
    void aBillFallsDueAfterItsDueDate(String billDate, String pastDue) {
        inApril();
        office.billOn(billDate);

        assertThat(home.billed().pastDue()).isEqualTo(pastDue);
    }

    @Test
    void whileTheLastBillIsNotYetDueItsOwnPastDueAmountStands() {
        inApril();
        office.nextMonth();
        office.billOn("2021-05-15");

        assertThat(home.uses("100").billed().pastDue()).isEqualTo("77.57");
    }

    @Test
    void aClosedAccountAccruesNone() {
        home.until("2021-04-01").uses("100");
        office.nextMonth();

        assertThat(home.billed().invoices()).isEmpty();
        assertThat(home.billed().amountDue()).isEqualTo("77.57");
    }

    @Test
    void aDebtTransferredInIsPastDueOnlyFromTheNextStatement() {
        Customer former = office.customer("410").until("2021-04-01").uses("100");
        inApril().pays("77.57");
        former.transfers("77.57", home);
        assertThat(home.billed().pastDue()).isEqualTo("0.00");
        assertThat(home.billed().amountDue()).isEqualTo("155.14");
        office.nextMonth();

        assertThat(home.uses("100").pays("77.57").billed().pastDue()).isEqualTo("77.57");
    }

    @Test
    void aCreditFromACorrectionReducesItAndAnAdditionDoesNot() {
        // 50 therms cost 44.03.
        assertThat(inApril().corrects("2021-03", "50").billed().pastDue()).isEqualTo("44.03");
        assertThat(home.clearMonth()
                        .uses("100")
                        .corrects("2021-03", "200")
                        .billed()
                        .pastDue())
                .isEqualTo("77.57");
    }

    @Test
    void aCreditOfABillThatDrewALateChargeIsFlagged() {
        inApril();
        office.nextMonth();

        assertThat(home.uses("100").corrects("2021-03", "50").billed().flag("credit_after_late_charge"))
                .contains("2021-03 is credited", "late charge in 2021-04");
        assertThat(home.clearMonth()
                        .uses("100")
                        .corrects("2021-04", "50")
                        .billed()
                        .flags())
                .doesNotContain("credit_after_late_charge");
    }

    @Test
    void aCycleGivesTheBillItsDateTaxAndPayments() {
        office.market
                .cycle("7", "2021-03-16", "2021-03-19")
                .tax("OR", "2020-01-01", "10")
                .tax("OR", "2021-03-20", "20");
        Billed march = home.inCycle("7")
                .uses("2021-02-16", "2021-03-16", "100")
                .paysOn("2021-03-19", "1.00")
                .paysOn("2021-03-20", "2.00")
                .billed();

        assertThat(march.bill().dates().dueDate()).isEqualTo("2021-04-08");
        assertThat(march.amountDue()).isEqualTo("84.33");
        assertThat(march.account().ledger().closing().balance()).isEqualTo(dollars("82.33"));
        assertThat(march.flags()).isEmpty();
        office.nextMonth();
        office.market.cycle("7", "2021-04-16", "2021-04-19");

        // The correction is taxed as of March 19: 44.03 + 4.40.
        home.uses("2021-03-16", "2021-04-16", "100").corrects("2021-03", Rows.period("2021-02-16", "2021-03-16"), "50");
        assertThat(home.billed().totals()).contains("2021-04-A1-RB-2021-03-SV 48.43");
        assertThat(home.billed().account().balance().paid()).isEqualTo(dollars("2.00"));
    }

    private Customer inApril() {
        home.uses("100");
        office.nextMonth();
        return home.uses("100");
    }

    /** Only March's 77.57 has been past due on two statements, and 20.00 of it is paid. */
    @Test
    void aRateMaySpareWhatHasBeenPastDueOnOnlyOneStatement() {
        office.market.lateCharge(new LateChargeRate(BigDecimal.TEN, Money.ZERO, true, LocalDate.of(2021, 2, 1)), true);
        office.billMonths(1, () -> home.uses("100"));
        assertThat(home.uses("100").billed().amount("late_charge")).isEqualTo("0.00");
        office.nextMonth();

        assertThat(home.uses("100").billed().amount("late_charge")).isEqualTo("7.76");
        assertThat(home.pays("20.00").billed().amount("late_charge")).isEqualTo("5.76");
    }

    @Test
    void homesMayHaveARateOfTheirOwn() {
        Customer shop = office.customer("420");
        office.market.lateCharge(
                new LateChargeRate(BigDecimal.TEN, Money.dollars("200"), false, LocalDate.of(2021, 2, 1)), true);
        home.uses("100");
        shop.uses("100");
        office.nextMonth();

        assertThat(home.uses("100").billed().lines("late_charge")).isEmpty();
        assertThat(shop.uses("100").billed().lines("late_charge")).hasSize(1);
    }

    /** March's statement is due on April 21. */
    @ParameterizedTest
    @CsvSource({"2021-04-28, 0.00", "2021-04-29, 77.57"})
    void whatAutopayIsToPayHasSevenMoreDays(String billDate, String pastDue) {
        home.joins(Program.Kind.AUTOPAY, "2021-01", null, null).uses("100");
        office.nextMonth();
        office.billOn(billDate);

        assertThat(home.uses("2021-04-01", "2021-04-27", "100").billed().pastDue())
                .isEqualTo(pastDue);
    }
}
