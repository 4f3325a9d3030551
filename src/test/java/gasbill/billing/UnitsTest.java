package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Program;
import gasbill.billing.crossaccount.LinkedAccounts;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.journal.EstimateFigures;
import gasbill.billing.journal.GasTotals;
import gasbill.billing.journal.UnbilledFigures;
import gasbill.billing.value.GasUnit;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    private static final String IN_CCF =
            "{schedule: V, name: By volume, state: OR, service: sales, unit: ccf, versions: [{effective: 2019-01-01, blocks: [{rate: 1}]}]}";

    private final Office office = new Office("2021-03");

    @Test
    void totalsKeepUnlikeUnitsApart() {
        office.market.tariff(IN_CCF).settings("accrue-unbilled: true");
        office.customer("V").uses("2021-02-15", "2021-03-17", "30");
        office.customer("410").uses("2021-02-15", "2021-03-17", "1200");
        GasTotals gas = GasTotals.billedIn(office.totals());

        assertThat(gas.heading()).isEqualTo("Gas");
        assertThat(gas.cell(gas)).isEqualTo("1,200 therms, 30 ccf");
        assertThat(UnbilledFigures.total(office.totals()).gas().inWords()).isEqualTo("600 therms and 15 ccf");
    }

    @Test
    void anEstimateAndItsCorrectionAreInTheSchedulesUnit() {
        office.market.tariff(IN_CCF).estimatesMissedReads();
        Customer shop = office.customer("V").uses("31");
        office.nextMonth();
        Billed april = shop.billed();

        assertThat(april.bill().billedUsage().get(0).basis().arithmetic())
                .contains("31 ccf")
                .doesNotContain("therm");
        assertThat(EstimateFigures.of(office.totals()).get(0).gas().heading()).isEqualTo("ccf");
        office.nextMonth();
        assertThat(shop.uses("20").corrects("2021-03", "40").billed().invoices())
                .hasSize(3)
                .extracting(Invoice::unit)
                .containsOnly(GasUnit.CCF);
    }

    @Test
    void billsInAnotherUnitAreNoGuideToThisOne() {
        office.market.tariff(IN_CCF).estimatesMissedReads();
        Customer shop = office.customer("410").movesTo("V", "2021-04-01").uses("1000");
        office.nextMonth();

        assertThat(shop.billed().exception("missing_usage")).contains("another unit");
        Billed april = shop.uses("10").billed();
        assertThat(april.flags()).doesNotContain("unusual_use");
        assertThat(april.bill().usageByMonth(office.market.book())).containsOnlyKeys(YearMonth.of(2021, 4));
    }

    @Test
    void aLevelPlanPricesEachMonthInItsOwnSeason() {
        office.market.scheduleC(
                "gj", "blocks: [{rate: 1}], seasons: [{from: December, to: February, blocks: [{rate: 5}]}]");
        Customer home = office.customer("C")
                .history("2020-03", "2021-02", "10")
                .joins(Program.Kind.LEVEL_PLAN, "2021-03", null, null);

        // Nine months at 10.00 and three at 50.00.
        assertThat(home.uses("10").billed().planAmount()).isEqualTo("20.00");
    }

    @Test
    void aSwitchingShareOfSalesInTwoUnitsHoldsTheAccountUntilTheTotalIsGiven() {
        office.market.tariff(IN_CCF).deferredCost("OR", "2021-03", "1000.00", null);
        office.customer("V").uses("300");
        Customer plant = office.customer("425").movesTo("424", "2021-03-01").uses("100");

        assertThat(plant.billed().exception("mixed_units")).contains("total_sales_therms");
        office.market.deferredCost("OR", "2021-03", "1000.00", "400");
        assertThat(plant.billed().amount("switching")).isEqualTo("-250.00");
    }

    @Test
    void salesGasMustBeInTheAccountsUnit() {
        office.market.tariff(IN_CCF);

        assertThat(office.customer("425")
                        .buysDaily("10", "V")
                        .nominatesAndUses("90", "100")
                        .billed()
                        .exception("mixed_units"))
                .contains("sales_schedule V bills in ccf");
    }

    @ParameterizedTest
    @CsvSource({"dth, 105.00", "gj, 99.52"})
    void anOverrunsMarketPriceIsForTheSchedulesUnit(String unit, String penalty) {
        // Seven above the 103 allowed, at 150% of $10.00 an MMBtu, which is 1.055056 GJ.
        assertThat(overrunIn(unit).amount("overrun")).isEqualTo(penalty);
    }

    @Test
    void aVolumeHasNoMarketPrice() {
        assertThat(overrunIn("mcf").exception("mixed_units")).contains("floor-rate");
    }

    @Test
    void aPoolCannotMixUnits() {
        office.market.tariff(transportIn("dth"));
        var linked = new LinkedAccounts(office.market.reference(office.month(), LocalDate.of(2021, 4, 1)));
        Stream.of("425", "456", "T")
                .forEach(schedule ->
                        linked.see(office.customer(schedule).inPool("P").input()));

        assertThat(linked.mixedPools())
                .singleElement()
                .asString()
                .contains("this account's Dth to the therms of account A1");
    }

    private Billed overrunIn(String unit) {
        office.market.tariff(transportIn(unit)).stage("2021-03-09", 1).prices("2021-03-09", "10");
        return office.customer("T").onlyOn("2021-03-09", "100", "110").billed();
    }

    private static String transportIn(String unit) {
        return "{schedule: T, name: Transport, state: OR, service: transport, unit: %s, versions: [{effective: 2020-01-01, blocks: [{rate: 1}]}]}"
                .formatted(unit);
    }
}
