package gasbill.billing;

import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.crossaccount.LinkedAccounts;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.transport.PoolGas;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Supply pools: balanced on their members' sum, and billed to the agent. */
class PoolTest {
    private static final String DAY = "2021-03-10";

    private final Office office = new Office("2021-03");
    private final Customer pool = office.pool("P");
    private final Customer mill = office.customer("425").inPool("P");
    private final Customer kiln = office.customer("439").inPool("P");

    private void overrunInMarch() {
        office.market.stage(DAY, 1);
        mill.onlyOn(DAY, "1000", "1200");
        kiln.onlyOn(DAY, "1000", "900");
    }

    private void quietMonth() {
        office.nextMonth();
        mill.uses("1000");
        kiln.uses("1000");
    }

    @Test
    void theAgentPaysUntaxedForTheSumAndMembersForTheirOwnGas() {
        overrunInMarch();
        office.market.prices(DAY, "3.00").tax("OR", "2020-01-01", "10");

        // 2,100 − 2,000 × 1.03
        assertThat(pool.billed().totals()).containsExactly("2021-03-P-PL 40.00");
        assertThat(pool.billed().invoices().get(0).period()).hasToString("2021-03-01 to 2021-04-01");
        assertThat(pool.billed().invoices().get(0).therms()).isEqualTo(therms("2100"));
        assertThat(pool.billed().imbalance().cumulative()).isEqualTo(therms("-100"));
        // 55.00 + 165.98 − 41.62, plus 10%
        assertThat(mill.billed().total()).isEqualTo("197.30");
        assertThat(mill.billed().imbalance()).isNull();
        assertThat(mill.billed().bill().rated().balancing().days().get(9).order())
                .isEqualTo("Overrun, stage 1");
    }

    @Test
    void aPoolInBalanceStillGetsAStatement() {
        mill.nominatesAndUses("1000", "1500");
        kiln.nominatesAndUses("1000", "500");

        assertThat(pool.billed().totals()).containsExactly("2021-03-P-PL 0.00");
        assertThat(pool.billed().flags()).isEmpty();
    }

    @Test
    void aPoolCarriesItsOwnOpeningFiguresPaymentsAndFees() {
        pool.openingBalance("50.00")
                .openingImbalance("300", "2021-03-20")
                .pays("20.00")
                .isCharged("5.00");
        mill.uses("1000");
        kiln.uses("1000");

        assertThat(pool.billed().amount("imbalance")).isEqualTo("200.00"); // 300 − 5% of 2,000
        assertThat(pool.billed().amountDue()).isEqualTo("235.00");
    }

    @Test
    void aHeldMemberHoldsItsPoolAndNoOtherMember() {
        mill.uses("1000");
        kiln.uses("1000").withoutDay(DAY);

        assertThat(pool.billed().exception("member_held")).contains("held: A3.");
        assertThat(mill.billed().status()).isEqualTo(Bill.Status.BILLED);
    }

    @Test
    void aMemberWhoseOwnRowIsUnreadableStillHoldsItsPool() {
        overrunInMarch();
        quietMonth();
        kiln.unlisted().withBadRow();

        assertThat(pool.billed().exception("member_held")).contains("A3");
    }

    @Test
    void aPoolTakenOutOfADraftIsNotHeldForTheMembersThatItHad() {
        mill.uses("1000");
        kiln.uses("1000");
        CrossAccountData firstRun = pool.billed().bill().crossAccount();
        assertThat(firstRun.poolGas()).hasSize(1);
        assertThat(firstRun.keptFor(pool.input())).isEqualTo(firstRun);

        AccountMonth rerun = office.bill(pool.unlisted(), firstRun.keptFor(pool.input()));

        assertThat(rerun.status()).isEqualTo(Bill.Status.IDLE);
        assertThat(rerun).isEqualTo(office.bill(pool, CrossAccountData.NONE));
    }

    @Test
    void theMembersOfAPoolWithNoRowAreHeld() {
        mill.uses("1000");
        kiln.uses("1000");
        var linked = new LinkedAccounts(
                office.market.reference(office.month(), office.month().atEndOfMonth()));

        Stream.of(mill, kiln, pool.unlisted()).map(Customer::input).forEach(linked::see);

        assertThat(linked.poolProblems())
                .containsOnlyKeys(mill.id, kiln.id)
                .allSatisfy((id, problem) -> assertThat(problem.message()).startsWith("Pool P is not in pools.csv"));
    }

    @Test
    void aPoolWithNoMembersLeftKeepsItsImbalanceAndSaysSoOnce() {
        mill.until("2021-04-01").nominatesAndUses("1000", "990");
        kiln.until("2021-04-01").uses("1000");
        office.nextMonth();

        assertThat(pool.billed().flag("imbalance_left_behind")).contains("10 therms");
        assertThat(office.bill(pool, new CrossAccountData(List.of(), List.of(PoolGas.none(office.month()))))
                        .status())
                .isEqualTo(Bill.Status.IDLE);
        office.nextMonth();
        assertThat(pool.isCharged("5.00").billed().totals()).containsExactly("2021-05-P-OT 5.00");
        assertThat(pool.billed().flags()).isEmpty();
    }

    @Test
    void membersOnDifferentReadCyclesAreFlagged() {
        mill.uses("1000");
        kiln.uses("2021-02-15", "2021-03-15", "1000");
        office.nextMonth();
        mill.uses("1000");
        kiln.uses("2021-03-15", "2021-04-15", "1000");

        assertThat(pool.billed().flag("pool_days_overlap")).contains("2021-03-15 to 2021-05-01", "in 2021-03");
    }

    @Test
    void aRestatedMonthsGasIsNotTakenForThisMonths() {
        PoolGas restated = PoolGas.none(office.month().minusMonths(1));
        PoolGas current = PoolGas.none(office.month());

        assertThat(new CrossAccountData(List.of(), List.of(restated, current)).poolGasIn(office.month()))
                .isEqualTo(current);
        assertThat(new CrossAccountData(List.of(), List.of(restated)).poolGasIn(office.month()))
                .isNull();
    }

    @Test
    void aMembersCorrectionRestatesThePool() {
        overrunInMarch();
        office.market.prices(DAY, "3.00");
        quietMonth();
        mill.corrects("2021-03", "1170").day(DAY, "1000", "1170");

        // 2,070 − 2,060
        assertThat(pool.billed().totals())
                .containsExactly(
                        "2021-04-P-PL 0.00", "2021-04-P-CR-2021-03-PL -40.00", "2021-04-P-RB-2021-03-PL 10.00");
        assertThat(pool.billed().imbalance().cumulative()).isEqualTo(therms("-70"));
    }

    @Test
    void billingAMembersMissedMonthBillsThePoolsToo() {
        overrunInMarch();
        office.market.prices(DAY, "3.00");
        kiln.withoutDay(DAY);
        quietMonth();

        assertThat(pool.billed().flag("unbilled_month")).contains("2021-03", "a member's month");
        quietMonth();
        kiln.corrects("2021-03", "900").day(DAY, "1000", "900");
        assertThat(pool.billed().amount("overrun")).isEqualTo("40.00");
        assertThat(pool.billed().flags()).isEmpty();
    }

    @Test
    void aCorrectionMadeWhileThePoolIsHeldReachesItLater() {
        overrunInMarch();
        office.market.prices(DAY, "3.00");
        quietMonth();
        mill.corrects("2021-03", "1170").day(DAY, "1000", "1170");
        kiln.withBadRow();
        quietMonth();
        kiln.withBadRow();
        quietMonth();

        assertThat(pool.billed().amounts("overrun")).containsExactly("-40.00", "10.00");
    }

    @Test
    void aPoolHeldForAPriceIsBilledOnceTheNextMonthGivesIt() {
        overrunInMarch();
        quietMonth();
        office.market.prices(DAY, "3.00");

        assertThat(pool.billed().totals()).containsExactly("2021-04-P-PL 0.00", "2021-04-P-RB-2021-03-PL 40.00");
        quietMonth();
        assertThat(pool.billed().totals()).containsExactly("2021-05-P-PL 0.00");
        assertThat(pool.billed().bill().restatements()).isEmpty();
    }
}
