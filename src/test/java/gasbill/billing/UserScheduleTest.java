package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.deferral.Activity;
import org.junit.jupiter.api.Test;

/** Schedules that a user adds with the fixed keys alone, at illustrative rates. */
class UserScheduleTest {
    private final Office office = new Office("2021-03");

    UserScheduleTest() {
        office.market.tariff("""
                {schedule: "101", name: General, state: ID, service: sales, versions: [{effective: 2021-01-01,
                  source: Illustrative, customer-charge-per-day: 0.40, minimum: 60.00,
                  blocks: [{therms: 90, rate: 0.50}, {rate: 0.30}]}]}
                """).tariff("""
                {schedule: "146", name: Transport, state: ID, service: transport, versions: [{effective: 2021-01-01,
                  source: Illustrative, blocks: [{rate: 0.10}]}]}
                """).tariff("""
                {schedule: "447", name: Special Contract, state: OR, service: transport, versions: [{
                  effective: 2021-01-01, source: Illustrative, blocks: [{rate: 0.02}]}]}
                """);
    }

    @Test
    void aStateWithNoRulesProratesAShortPeriod() {
        Billed billed =
                office.customer("101").uses("2021-03-01", "2021-03-11", "40").billed();

        assertThat(billed.amount("customer_charge")).isEqualTo("4.00"); // 10 days × 0.40
        assertThat(billed.amounts("base")).containsExactly("15.00", "3.00"); // 30 × 0.50 and 10 × 0.30
        assertThat(billed.lines("minimum")).isEmpty(); // 22.00 is above 60.00 × 10/30
    }

    @Test
    void aDailyChargeCountsEveryDayOfANormalMonth() {
        Billed billed = office.customer("101").uses("40").billed();

        assertThat(billed.amount("customer_charge")).isEqualTo("12.40");
        assertThat(billed.amount("minimum")).isEqualTo("27.60"); // 60.00 − 12.40 − 20.00
    }

    @Test
    void transportationInAStateWithNoRulesIsNotBalanced() {
        Billed billed =
                office.customer("146").uses("1000").withoutDay("2021-03-09").billed();

        assertThat(billed.total()).isEqualTo("100.00");
        assertThat(billed.bill().rated().balancing()).isNull();
    }

    @Test
    void anAccountThatIsNotBalancedHoldsNoPool() {
        assertThat(office.customer("146")
                        .inPool("P")
                        .withBadRow()
                        .billed()
                        .bill()
                        .rated()
                        .poolId())
                .isEmpty();
    }

    @Test
    void salesGasComesFirstEvenWhereNothingIsBalanced() {
        Billed billed =
                office.customer("146").buysDaily("90", "101").uses("1000").billed();

        // 910 × 0.10, then the 60.00 minimum over 12.40 + 45.00
        assertThat(billed.totals()).containsExactly("2021-03-A1-SV 91.00", "2021-03-A1-SG 60.00");
    }

    @Test
    void aSpecialContractInOregonIsUnderRule21AndOutsideDecoupling() {
        office.market.stage("2021-03-10", 1).prices("2021-03-10", "3.00").baseline("2", "2021-03", "700", "0", "0");

        assertThat(office.customer("447")
                        .onlyOn("2021-03-10", "1000", "1040")
                        .billed()
                        .amount("overrun"))
                .isEqualTo("10.00");
        assertThat(office.accruals().get(0).billed()).isEqualTo(Activity.NONE);
    }

    @Test
    void aSwitchInAStateWithNoRulesIsChargedWhereItsDeferredCostIsGiven() {
        office.market.deferredCost("ID", "2021-02", "5000.00", "100000");

        Billed billed = office.customer("101")
                .history("2021-02", "2021-02", "1000")
                .movesTo("146", "2021-03-01")
                .uses("1000")
                .billed();

        assertThat(billed.amount("switching")).isEqualTo("50.00"); // 1,000 / 100,000 × 5,000.00
        assertThat(billed.lines("switching").get(0).source()).isEqualTo("deferred-gas-costs.csv");
    }

    @Test
    void aSwitchInAStateWithNoRulesOrDeferredCostsIsOnlyFlagged() {
        office.market.deferredCost("OR", "2021-03", "5000.00", "100000");

        Billed billed = office.customer("146")
                .movesTo("101", "2021-03-01", 0)
                .uses("1000")
                .billed();

        assertThat(billed.lines("switching")).isEmpty();
        assertThat(billed.flags()).containsExactly("switch_not_charged");
    }
}
