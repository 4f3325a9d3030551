package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.journal.CycleFigures;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Lists;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A month that is billed cycle by cycle. A home is billed 77.57 for 100 therms. */
class WaitingTest {

    private final Office office = new Office("2021-03");
    private final Customer early = office.customer("410").inCycle("1");
    private final Customer late = office.customer("410").inCycle("2");

    @BeforeEach
    void theFirstCyclesDayHasCome() {
        office.market.cycle("1", "2021-03-02", "2021-03-05").cycle("2", "2021-03-16", "2021-03-19");
        office.asOf("2021-03-05");
        early.uses("100");
    }

    @Test
    void anAccountIsBilledOnItsBillDateAndWaitsUntilThen() {
        assertThat(early.billed().total()).isEqualTo("77.57");
        assertThat(late.billed().status()).isEqualTo(Bill.Status.WAITING);
        office.asOf("2021-03-19");
        assertThat(late.billed().status()).isEqualTo(Bill.Status.HELD);
    }

    @Test
    void aWaitingAccountIsNotHeldForABadRowAndItsPaymentsPost() {
        Billed waiting = late.openingBalance("50")
                .paysOn("2021-03-03", "20")
                .withBadRow()
                .billed();

        assertThat(waiting.status()).isEqualTo(Bill.Status.WAITING);
        assertThat(waiting.account().ledger().closing().balance()).isEqualTo(dollars("30"));
    }

    @Test
    void anIdThatIsNoAccountIsHeldAtOnce() {
        assertThat(late.unlisted().uses("100").billed().exception("unknown_account"))
                .contains("not in accounts.csv");
    }

    @Test
    void aPoolWaitsForItsLastMember() {
        office.billOn("2021-03-04");
        Customer pool = office.pool("P");
        office.customer("456").inCycle("1").inPool("P").uses("1000");
        office.customer("456").inCycle("2").inPool("P").uses("2000");

        assertThat(pool.billed().status()).isEqualTo(Bill.Status.WAITING);
        office.asOf("2021-03-19");
        assertThat(pool.billed().gas()).containsExactly("pool 2021-03 3000");
    }

    @Test
    void aShareOfThisMonthsSalesWaitsForThem() {
        office.market.deferredCost("OR", "2021-03", "1000", null);
        Customer joiner =
                office.customer("425").inCycle("1").movesTo("424", "2021-03-01").uses("300");
        late.uses("600");

        assertThat(joiner.billed().status()).isEqualTo(Bill.Status.WAITING);
        office.asOf("2021-03-19");
        assertThat(joiner.billed().amount("switching")).isEqualTo("-300.00");
    }

    @Test
    void aCycleIsInTheStateThatNeedsAttentionFirst() {
        assertThat(states(Map.of())).containsExactly("billed", "waiting");
        assertThat(states(Map.of("1", 1L))).containsExactly("issued", "waiting");
        office.asOf("2021-03-19");
        assertThat(states(Map.of("1", 1L))).containsExactly("issued", "held");
    }

    private List<String> states(Map<String, Long> issued) {
        return Lists.map(CycleFigures.of(office.totals(), issued), CycleFigures::state);
    }
}
