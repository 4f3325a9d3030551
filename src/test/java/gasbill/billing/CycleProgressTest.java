package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.journal.CycleFigures;
import gasbill.billing.reference.ReferenceData;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How far a month has come on March 10. Cycle B is billed on the 5th, cycle A on the 19th, and the rest on April 1. */
class CycleProgressTest {
    private final Office office = new Office("2021-03");
    private final Customer early = office.customer("410").inCycle("B").uses("2021-02-01", "2021-03-02", "50");

    CycleProgressTest() {
        office.market.cycle("B", "2021-03-02", "2021-03-05").cycle("A", "2021-03-16", "2021-03-19");
        office.customer("410").inCycle("A");
        office.customer("410");
        office.asOf("2021-03-10");
    }

    @Test
    void cyclesAreListedByBillDate() {
        assertThat(CycleFigures.of(office.totals(), Map.of()))
                .extracting(cycle -> cycle.name() + " " + cycle.billDate())
                .containsExactly("B 2021-03-05", "A 2021-03-19", "No cycle 2021-04-01");
    }

    @Test
    void theMonthWaitsForTheBillDatesThatHaveNotCome() {
        assertThat(CycleFigures.awaitedDates(office.totals()))
                .containsExactly(LocalDate.of(2021, 3, 19), LocalDate.of(2021, 4, 1));
    }

    @Test
    void theMonthsBillDatesRunFromItsFirstCycleToItsOwn() {
        ReferenceData march = office.market.reference(office.month(), LocalDate.of(2021, 4, 1));

        assertThat(march.firstBillDate()).isEqualTo("2021-03-05");
        assertThat(march.lastBillDate()).isEqualTo("2021-04-01");
    }

    @ParameterizedTest
    @CsvSource({"2021-03-04, 0", "2021-03-05, 1", "2021-04-01, 1"})
    void onlyBilledAccountsHaveAStatementByADay(LocalDate by, long statements) {
        assertThat(CycleFigures.statements(office.totals(), day -> !day.isAfter(by)))
                .isEqualTo(statements);
    }

    @Test
    void aFinalBillAfterIssueIsOneMoreStatementOfItsCycle() {
        office.market.settings("final-bill-days: 1");
        office.issue();
        early.until("2021-03-08").uses("2021-03-02", "2021-03-08", "10");

        assertThat(CycleFigures.of(office.totals(), Map.of("B", 1L)).get(0).counts())
                .isEqualTo(Map.of("billed", 2L, "issued", 1L, "held", 0L, "waiting", 0L));
    }

    @ParameterizedTest
    @CsvSource({"1, billed", "2, waiting"})
    void aCycleWaitsForItsLastAccountOnlyOnceTheRestAreIssued(long issued, String state) {
        assertThat(new CycleFigures("A", LocalDate.of(2021, 3, 19), 1, 2, 0, issued).state())
                .isEqualTo(state);
    }
}
