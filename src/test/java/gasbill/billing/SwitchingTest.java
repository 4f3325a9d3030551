package gasbill.billing;

import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.result.CrossAccountData;
import gasbill.billing.switching.StateSales;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rule 21 §11 and Schedule 116 §16. */
class SwitchingTest {
    private final Office office = new Office("2021-03");

    @ParameterizedTest
    @CsvSource({"2500.00, 1000.00", "-2500.00, -1000.00"})
    void leavingSalesPaysTheShareOfTheLastMonthOnSales(String deferred, String charge) {
        office.market.deferredCost("OR", "2021-03", deferred, null);
        Customer mill = office.customer("424").movesTo("425", "2021-04-01").uses("4000");
        office.customer("420").until("2021-04-01").uses("5900");
        office.customer("425").until("2021-04-01").buysDaily("100", "420").uses("7000");
        office.customer("122").until("2021-04-01").uses("9000");
        office.nextMonth();

        // 4,000 of Oregon's 4,000 + 5,900 + 100 therms of sales gas
        assertThat(mill.uses("3000").billed().amounts("switching")).containsExactly(charge);
        assertThat(mill.billed().descriptions("switching"))
                .containsExactly("Leaving sales: share of deferred gas cost for 2021-03");
        office.nextMonth();
        assertThat(mill.uses("3000").billed().lines("switching")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2000.00, -500.00", "-2000.00, 500.00"})
    void joiningSalesIsCreditedTheShareOfTheFirstMonthOnSales(String deferred, String charge) {
        office.market.deferredCost("WA", "2021-04", deferred, null);
        Customer mill = office.customer("116").movesTo("122", "2021-04-01").uses("4000");
        office.nextMonth();
        office.customer("132").uses("9000");

        // 3,000 of 12,000
        assertThat(mill.uses("3000").billed().amounts("switching")).containsExactly(charge);
        assertThat(mill.billed().lines("switching").get(0).source()).isEqualTo("Sheet 116 §16");
        assertThat(mill.billed().flags()).isEmpty();
    }

    @Test
    void aGivenTotalStandsAndTheChargeIsATaxedInvoiceOfItsOwn() {
        office.market.deferredCost("OR", "2021-02", "250000.00", "8000000").tax("OR", "2020-01-01", "4");

        Billed billed = office.customer("424")
                .history("2021-02", "2021-02", "40000")
                .movesTo("425", "2021-03-01")
                .uses("0")
                .billed();

        // 55.00 and 40,000 / 8,000,000 × 250,000.00 = 1,250.00, each plus 4%
        assertThat(billed.totals()).containsExactly("2021-03-A1-SV 57.20", "2021-03-A1-SW 1300.00");
        assertThat(billed.bill().crossAccount().sales()).isEmpty();
    }

    @Test
    void aChangeInsideAPeriodIsChargedOnTheNextBill() {
        office.market.deferredCost("OR", "2021-03", "100.00", "4000");
        Customer mill = office.customer("424").movesTo("425", "2021-03-02").uses("4000");

        assertThat(mill.billed().lines("switching")).isEmpty();
        office.nextMonth();
        assertThat(mill.uses("4000").billed().amount("switching")).isEqualTo("100.00");
    }

    @ParameterizedTest
    @CsvSource({"420, 424", "425, 439", "424, 424"})
    void aMoveWithinOneKindOfServiceCostsNothing(String from, String to) {
        Billed billed =
                office.customer(from).movesTo(to, "2021-03-01", 0).uses("4000").billed();

        assertThat(billed.lines("switching")).isEmpty();
        assertThat(billed.flags()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # service start, change, credit. With no bill on record, the last period is taken to start on 1 February.
            2020-03-01, 2021-02-01,   0.00
            2020-03-01, 2021-02-02, -25.00
            2021-03-01, 2021-03-01,   0.00
            """)
    void aSwitchThatTheOldSystemBilledIsNotBilledAgain(String since, String effective, String credit) {
        office.market.deferredCost("OR", "2021-03", "100.00", "4000");

        assertThat(office.customer("425")
                        .since(since)
                        .movesTo("424", effective)
                        .uses("1000")
                        .billed()
                        .amount("switching"))
                .isEqualTo(credit);
    }

    @Test
    void anAccountThatUsedNothingStillShowsItsStatesSales() {
        office.market.deferredCost("OR", "2021-03", "100.00", "8000");
        Billed billed =
                office.customer("425").movesTo("424", "2021-03-01").uses("0").billed();

        assertThat(billed.lines("switching").get(0).quantity()).hasToString("0/8000");
    }

    @Test
    void noSalesAtAllMakeAShareOfNothing() {
        office.market.deferredCost("OR", "2021-03", "100.00", null);

        assertThat(office.customer("425")
                        .movesTo("424", "2021-03-01")
                        .uses("0")
                        .billed()
                        .amounts("switching"))
                .containsExactly("0.00");
    }

    @Test
    void heldSalesAccountsLeaveAFlagUntilARerunBillsThem() {
        office.market.deferredCost("OR", "2021-03", "100.00", null);
        Customer mill = office.customer("425").movesTo("424", "2021-03-01").uses("1000");
        Customer shop = office.customer("420");

        assertThat(mill.billed().amount("switching")).isEqualTo("-100.00");
        assertThat(mill.billed().flag("switching_on_partial_sales")).contains("1 held account");
        shop.uses("3000");
        assertThat(mill.billed().amount("switching")).isEqualTo("-25.00");
        assertThat(mill.billed().flags()).isEmpty();
    }

    @Test
    void aBillWaitsForTheSalesOfItsOwnStateAndMonth() {
        office.market.deferredCost("OR", "2021-03", "100.00", null);
        Customer mill = office.customer("425").movesTo("424", "2021-03-01").uses("1000");
        var others = new CrossAccountData(
                List.of(
                        new StateSales("WA", YearMonth.of(2021, 3), therms("5000"), 0),
                        new StateSales("OR", YearMonth.of(2021, 2), therms("5000"), 0)),
                List.of());

        assertThat(office.bill(mill, others).bill().crossAccount().awaitsSales())
                .isTrue();
        assertThat(mill.billed().bill().crossAccount().awaitsSales()).isFalse();
    }

    @Test
    void billedSalesBelowTheAccountsOwnAreNeverPassedOverInSilence() {
        office.market.deferredCost("OR", "2021-03", "100.00", null);
        office.customer("410").until("2021-04-01").uses("47");
        office.nextMonth();

        Billed billed = office.customer("424")
                .history("2021-03", "2021-03", "4000")
                .movesTo("425", "2021-04-01")
                .uses("4000")
                .billed();

        assertThat(billed.lines("switching")).isEmpty();
        assertThat(billed.flag("switch_not_charged")).contains("4,000 therms", "total_sales_therms");
    }

    @Test
    void aShareThatCannotBeWorkedOutHoldsTheAccount() {
        Customer mill = office.customer("424").movesTo("425", "2021-03-01").uses("3000");

        assertThat(mill.billed().exception("missing_history")).contains("last bill on schedule 424");
        mill.history("2021-02", "2021-02", "4000");
        assertThat(mill.billed().exception("missing_deferred_cost")).contains("OR for 2021-02");
        office.market.deferredCost("OR", "2021-02", "100.00", null);
        assertThat(mill.billed().exception("missing_total_sales")).contains("deferred-gas-costs.csv, line 2");
        office.market.deferredCost("OR", "2021-02", "100.00", "3999");
        assertThat(mill.billed().exception("total_sales_too_low")).contains("3,999", "4,000");
    }

    @ParameterizedTest
    @CsvSource({
        "425, 424, 90, false", "425, 424, 89, true", "116, 122, 90, false", "116, 122, 89, true",
        "122, 132, 90, false", "122, 132, 89, true", "132, 116, 90, false", "132, 116, 89, true",
        "439, 425, 90, false", "439, 425, 89, true", "424, 425, 0, false", "424, 425, -5, false"
    })
    void underNinetyDaysNoticeIsFlaggedWhereASheetAsksForIt(String from, String to, int days, boolean flagged) {
        giveDeferredCosts();

        Billed billed = office.customer(from)
                .history("2021-02", "2021-02", "4000")
                .movesTo(to, "2021-03-01", days)
                .uses("4000")
                .billed();

        assertThat(billed.flags().contains("short_notice")).isEqualTo(flagged);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # opening schedule, second, since, third on 2021-03-01, flagged
            424, 425, 2020-03-01, 424, false
            424, 425, 2020-03-02, 424, true
            # The earlier move, and then the later one, is no switch.
            439, 425, 2020-09-01, 424, false
            424, 425, 2020-09-01, 439, false
            # Washington has no such limit.
            122, 116, 2020-09-01, 122, false
            """)
    void anOregonSwitchWithinAYearOfTheLastIsFlagged(
            String first, String second, String since, String third, boolean flagged) {
        giveDeferredCosts();

        Billed billed = office.customer(first)
                .movesTo(third, "2021-03-01")
                .movesTo(second, since)
                .uses("4000")
                .billed();

        assertThat(billed.flags().contains("switched_too_soon")).isEqualTo(flagged);
    }

    @Test
    void aShareOfTheGasCostBalanceIsNeverMoreThanTheWhole() {
        office.market.gasCost("2021-03", "100.00", "0", null);
        office.customer("410").until("2021-04-01").uses("47");
        office.nextMonth();
        Billed billed = office.customer("424")
                .history("2021-03", "2021-03", "4000")
                .movesTo("425", "2021-04-01")
                .uses("4000")
                .billed();

        assertThat(billed.lines("switching")).isEmpty();
        assertThat(billed.flag("switch_not_charged")).contains("4,000 therms");
    }

    @ParameterizedTest
    @CsvSource({"425, 424, gas-costs.csv", "116, 122, deferred-gas-costs.csv"})
    void aMissingCostIsAskedForInTheFileThatItsStateKeeps(String from, String to, String file) {
        office.market.gasCost("2021-03", null, "0", null);
        Billed billed =
                office.customer(from).movesTo(to, "2021-03-01").uses("1000").billed();

        assertThat(billed.exception("missing_deferred_cost")).startsWith(file);
    }

    @Test
    void aShareIsStatedInTheUnitOfTheSalesSchedule() {
        office.market
                .scheduleC("ccf", "blocks: [{rate: 1}]")
                .tariff("{schedule: T, name: Transport, state: IL, service: transport,"
                        + " versions: [{effective: 2020-01-01, blocks: [{rate: 1}]}]}")
                .deferredCost("IL", "2021-03", "100.00", null);
        office.customer("C").until("2021-04-01").uses("47");
        office.nextMonth();
        Customer mill =
                office.customer("C").history("2021-03", "2021-03", "4000").movesTo("T", "2021-04-01");

        assertThat(mill.uses("4000").billed().flag("switch_not_charged")).contains("4,000 ccf");
    }

    private void giveDeferredCosts() {
        for (String state : List.of("OR", "WA")) {
            office.market
                    .deferredCost(state, "2021-02", "100.00", "8000")
                    .deferredCost(state, "2021-03", "100.00", "8000");
        }
    }
}
