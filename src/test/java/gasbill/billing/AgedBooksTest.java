package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Program;
import gasbill.billing.ledger.AccountBooks;
import gasbill.billing.ledger.Aging;
import gasbill.billing.ledger.BookedEntry;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An account's row of the receivables. Each bill is 77.57, from April 1 on. */
class AgedBooksTest {
    private static final YearMonth MARCH = YearMonth.of(2021, 3);

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    /** On June 1 the plan's three bills of 30.00 are 0, 31 and 61 days old. */
    @Test
    void whatIsOwedLeavesOutWhatIsDeferredAndWhatIsOverdueLeavesOutWhatIsCurrent() {
        home.joins(Program.Kind.LEVEL_PLAN, "2021-03", null, "30");
        office.billMonths(2, () -> home.uses("100"));
        Aging may = agingOf(home.uses("100"));

        assertThat(may.owed()).hasToString("90.00");
        assertThat(may.overdue()).hasToString("60.00");
        assertThat(may.oldestDebt()).isEqualTo(YearMonth.of(2021, 4));
        assertThat(agingOf(home.pays("30")).oldestDebt()).isEqualTo(YearMonth.of(2021, 5));
    }

    @Test
    void aDebtOfNoKnownDateCountsAsThreeMonthsOld() {
        Aging march = agingOf(home.uses("100").adjusted(Adjustment.Kind.REFUND, "10"));

        assertThat(march.in(Aging.Band.OVER_90)).hasToString("10.00");
        assertThat(march.oldestDebt()).isEqualTo(YearMonth.of(2020, 12));
    }

    @Test
    void anAccountIsClosedOnceServiceHasEndedOrItsRowHasGoneButNotWhileThatIsUnreadable() {
        assertThat(agingOf(home.uses("100")).status()).isEqualTo("active");
        assertThat(agingOf(home.until("2021-04-01")).status()).isEqualTo("closed");

        home.until(null);
        office.nextMonth();
        assertThat(agingOf(home.unlisted()).status()).isEqualTo("closed");
        assertThat(agingOf(home.withBadRow()).status()).isEqualTo("active");
    }

    @Test
    void anIdThatIsNewNextMonthHasItsEarlierPaymentInThisMonthsBooks() {
        Payment early = Rows.payment("P1", "2021-03-30", "25");
        AccountBooks books = AccountBooks.ofNewcomer(MARCH, "A9", List.of(BookedEntry.in(MARCH, early)));

        assertThat(books.entries()).containsExactly(early);
        assertThat(books.balance()).hasToString("-25.00");
    }

    @Test
    void aPaymentDatedTwoMonthsAheadIsInThatMonthsBooksAlone() {
        office.market.settings("books-by-date: true");
        home.uses("100").paysIn("2021-03", "2021-05-20", "10");
        office.nextMonth();
        assertThat(home.uses("100").billed().account().books().entries()).isEmpty();

        office.nextMonth();
        assertThat(home.uses("100").billed().account().books().entries()).hasSize(1);
    }

    @Test
    void aRowThatLeavesOpenBooksLeavesNoTrace() {
        home.uses("100").pays("10").billed();

        assertThat(home.without(Payment.class).billed().entries()).isEmpty();
    }

    @Test
    void aPaymentDatedLastMonthIsWhatThisMonthAddsToItsBooks() {
        office.market.settings("books-by-date: true");
        office.billMonths(1, () -> home.uses("100"));
        home.uses("100").paysIn("2021-04", "2021-03-31", "10").paysIn("2021-04", "2021-04-02", "20");

        assertThat(home.billed().account().books().backdated()).hasToString("-10.00");
    }

    @Test
    void anUnpaidDepositAgesFromTheStatementThatAskedForIt() {
        home.adjusted(Adjustment.Kind.DEPOSIT, "200");
        office.billMonths(2, () -> home.uses("100"));

        assertThat(home.uses("100").billed().aging())
                .containsExactly("CURRENT 77.57", "DAYS_31_60 77.57", "DAYS_61_90 277.57");
    }

    /** The other account's debt is of April 1, and the home's own bills are of May 1 and June 1. */
    @Test
    void aPaymentClearsAnOlderDebtThatWasMovedInBeforeTheAccountsOwn() {
        Customer former = office.customer("410").until("2021-04-01").uses("100");
        home.since("2021-04-01");
        office.nextMonth();
        office.billMonths(1, () -> home.uses("100"));
        former.transfers("77.57", home);

        assertThat(home.uses("100").pays("77.57").billed().aging())
                .containsExactly("CURRENT 77.57", "DAYS_31_60 77.57");
    }

    /** The giver's bills are of April 1 and May 1, and the transfer is of May 20. */
    @Test
    void aPaymentOnTheDayOfATransferComesBeforeIt() {
        Customer next = office.customer("410").since("2021-07-01");
        office.billMonths(2, () -> home.uses("100"));
        home.uses("100").transfers("77.57", next).paysOn("2021-05-20", "77.57");

        assertThat(next.billed().aging()).containsExactly("DAYS_31_60 77.57");
    }

    /** At the end of May a debt of April 1 is 61 days old, and one of April 20 is 42. */
    @ParameterizedTest
    @CsvSource({"2021-04-01, DAYS_61_90 77.57", "2021-04-25, DAYS_31_60 77.57"})
    void aTransferMovesTheMonthsOwnBillAtItsAgeOnlyIfThatCameFirst(String billDate, String band) {
        Customer next = office.customer("410").since("2021-07-01");
        home.since("2021-03-01").until("2021-04-01").uses("100");
        office.billOn(billDate);
        Adjustment moved =
                Rows.adjustment("J1", LocalDate.parse("2021-04-20"), Adjustment.Kind.TRANSFER, "77.57", next.id);
        home.with(moved);
        next.with(moved.receivedFrom(home.id));
        office.skipTo("2021-05");

        assertThat(next.billed().aging()).containsExactly(band);
    }

    private static Aging agingOf(Customer customer) {
        return customer.billed().account().books().aging().orElseThrow();
    }
}
