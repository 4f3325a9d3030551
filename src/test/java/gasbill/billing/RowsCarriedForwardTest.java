package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gasbill.billing.account.Account;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.Usage;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.value.Lists;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

/** What becomes of the reads, gas days and bills that one month leaves to the next. */
class RowsCarriedForwardTest {
    private static final YearMonth MARCH = YearMonth.of(2021, 3);
    private static final Usage WAITED = Rows.read("M1", "2021-03-02", "2021-03-05", 50, 60);
    private static final CarriedForward WAITING = CarriedForward.NEW.waitingFor(List.of(WAITED));

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @Test
    void aReadThatWaitedIsBilledEvenWithAGapAfterIt() {
        Usage later = Rows.read("M1", "2021-03-10", "2021-04-02", 70, 90);

        assertThat(WAITING.readsWith(List.of(later))).containsExactly(WAITED, later);
    }

    @Test
    void afterAHeldMonthItIsBilledOnlyIfNoDaysAreLeftOut() {
        CarriedForward held = WAITING.missing(MARCH.plusMonths(1));
        Usage following = Rows.read("M1", "2021-03-05", "2021-05-02", 60, 120);
        Usage mayAlone = Rows.read("M1", "2021-04-02", "2021-05-02", 90, 120);

        assertThat(held.readsWith(List.of(following))).containsExactly(WAITED, following);
        assertThat(held.readsWith(List.of())).containsExactly(WAITED);
        assertThat(held.readsWith(List.of(mayAlone))).containsExactly(mayAlone);
    }

    @Test
    void aGasDayThatIsGivenAgainTakesThePlaceOfTheOneThatWaited() {
        CarriedForward carried = CarriedForward.NEW.waitingFor(
                List.of(Rows.gasDay("2021-03-01", "10", "10", "0"), Rows.gasDay("2021-03-02", "10", "20", "0")));
        home.day("2021-03-02", "10", "25").day("2021-03-03", "10", "30");

        assertThat(carried.withWaitingDays(home.input()).all(GasDay.class))
                .containsExactly(
                        Rows.gasDay("2021-03-01", "10", "10", "0"),
                        Rows.gasDay("2021-03-02", "10", "25", "0"),
                        Rows.gasDay("2021-03-03", "10", "30", "0"));
    }

    @Test
    void aNewCustomerKeepsOnlyTheBillsAndHeldMonthsOfItsOwnService() {
        office.billMonths(1, () -> home.uses("50"));
        CarriedForward carried = home.uses("50")
                .billed()
                .account()
                .state()
                .carriedForward()
                .missing(MARCH.minusMonths(1))
                .missing(MARCH.plusMonths(2));
        Account newcomer =
                home.since("2021-04-15").input().account().orElseThrow().afterStatementsToOthers(2);

        assertThat(carried.ofCustomer(newcomer).bills())
                .extracting(PastBill::month)
                .containsExactly(MARCH.plusMonths(1));
        assertThat(carried.ofCustomer(newcomer).missed()).containsExactly(MARCH.plusMonths(2));
    }

    @Test
    void aCorrectionOfAFinalBillIsNotAnotherFinalBill() {
        assertThat(home.until("2021-04-01").uses("50").billed().bill().isFinal())
                .isTrue();
        office.nextMonth();

        assertThat(home.corrects("2021-03", "60").billed().bill().isFinal()).isFalse();
    }

    @Test
    void aBillStatesNoMonthThatItDidNotBillOrRestate() {
        Bill bill = home.uses("50").billed().bill();

        assertThat(bill.stated(MARCH).rated()).isEqualTo(bill.rated());
        assertThatThrownBy(() -> bill.stated(MARCH.minusMonths(1))).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void eachOfAMonthsTwoBillsShowsItsOwnReads() {
        AccountMonth march = leavesAfterIssue(Rows.read("M1", "2021-02-01", "2021-03-02", 0, 50), 90);

        assertThat(march.bills())
                .extracting(bill ->
                        Lists.map(bill.billedUsage(), row -> row.therms().toString()))
                .containsExactly(List.of("50"), List.of("40"));
        assertThat(march.ownMonth().basis().trueUp()).isFalse();
    }

    @Test
    void aMonthWhoseSecondBillRevisedItsEstimateStandsAsTruedUp() {
        Usage estimate = new MeterRow(Rows.read("M1", "2021-02-01", "2021-03-02", 0, 50))
                .estimated()
                .row();

        assertThat(leavesAfterIssue(estimate, 49).ownMonth().basis().trueUp()).isTrue();
    }

    @Test
    void aMovedDueDateIsThatOfTheMonthsLastStatement() {
        AccountMonth march = leavesAfterIssue(Rows.read("M1", "2021-02-01", "2021-03-02", 0, 50), 90);
        LocalDate later = LocalDate.of(2021, 4, 30);

        assertThat(march.dueOn(later).statements())
                .extracting(statement -> statement.dueDate().toString())
                .containsExactly("2021-03-25", "2021-04-30");
        assertThat(march.withoutSecond().dueOn(later).statement().dueDate()).isEqualTo(later);
    }

    @Test
    void aRunOfHeldMonthsGoesBackOnlyToTheLastBill() {
        office.billMonths(1, () -> home.uses("50"));
        office.skipTo("2021-05");

        assertThat(office.heldThrough(home.billed().account().state()))
                .extracting(Bill::month)
                .containsExactly(MARCH.plusMonths(2), MARCH.plusMonths(1));
    }

    private AccountMonth leavesAfterIssue(Usage first, int closingRead) {
        office.market.cycle("01", "2021-03-02", "2021-03-05").settings("final-bill-days: 1");
        home.inCycle("01").with(first);
        office.issue();
        return home.until("2021-03-22")
                .with(Rows.read("M1", "2021-03-02", "2021-03-22", 50, closingRead))
                .billed()
                .account();
    }
}
