package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Program;
import gasbill.billing.journal.AccountBalance;
import gasbill.billing.journal.CashFigures;
import gasbill.billing.journal.EstimateFigures;
import gasbill.billing.journal.MonthBooks;
import gasbill.billing.journal.RebillFigures;
import gasbill.billing.journal.SalesFigures;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.TotalsBuilder;
import gasbill.billing.ledger.Agreement;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The figures that finance ties to the journal. On schedule 410, 50 therms are $44.03 and 100 are $77.57. */
class TieOutTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @Test
    void receivablesOpenAtLastMonthsBalanceAndIdleAccountsAreLeftOut() {
        home.uses("100");
        Totals march = office.totals();
        office.nextMonth();
        home.uses("50").pays("70.00");

        // The debits are 10.50 + 33.82, and the rider's rebate of 0.29 is a credit beside the payment.
        assertThat(tieOut(march)).containsExactly("Receivables (142): 77.57 + 44.32 - 70.29 = 51.60");
    }

    @Test
    void depositsAreACreditBalance() {
        office.market.depositRate("2020-01-01", "0");
        home.uses("50").adjusted(Adjustment.Kind.DEPOSIT, "200");
        Totals march = office.totals();
        office.nextMonth();
        home.uses("50").adjusted(Adjustment.Kind.DEPOSIT_RETURN, "50");

        assertThat(tieOut(march)).contains("Deposits (235): -200.00 + 50.00 - 0.00 = -150.00");
    }

    /** At two therms a day, March's last 17 days cost 5.95 + 23.00 − 0.19, and April's 16 cost 5.60 + 21.65 − 0.18. */
    @Test
    void unbilledRevenueIsReversedAndAccruedAgain() {
        office.market.settings("accrue-unbilled: true");
        home.uses("2021-02-15", "2021-03-15", "56");
        Totals march = office.totals();
        office.nextMonth();
        home.uses("2021-03-15", "2021-04-15", "62");

        assertThat(tieOut(march)).contains("Unbilled revenue (173): 28.76 + 27.07 - 28.76 = 27.07");
    }

    /** 70.00 is allowed against a base of 67.64, and the rider gives back 0.57. */
    @Test
    void decouplingRollsForwardOverBothOfItsAccounts() {
        office.market.baseline("1", "2021-03", "70", "0", "100");
        home.uses("100");

        assertThat(tieOut(Totals.NONE)).contains("Decoupling (182.3, 254): 100.00 + 2.93 - 0.00 = 102.93");
    }

    /** Each mill joins sales with a quarter of its state's therms, and is credited a quarter of the deferred cost. */
    @Test
    void theGasCostLineHasTheSwitchingChargesOnlyOfStatesThatKeepABalance() {
        office.market
                .gasCost("2021-03", "80", "0", "1000")
                .deferredCost("OR", "2021-03", "100", "4000")
                .deferredCost("WA", "2021-03", "900", "4000");
        home.uses("0");
        office.customer("425").movesTo("424", "2021-03-01").uses("1000");
        office.customer("116").movesTo("122", "2021-03-01").uses("1000");

        assertThat(tieOut(Totals.NONE)).contains("Gas cost (191): 1000.00 + 105.00 - 0.00 = 1105.00");
    }

    /** At 3.65%, $200 earns two cents a day for the 90 days to the final bill. */
    @Test
    void eachMovementOfADepositHasItsEntry() {
        office.market.depositRate("2020-01-01", "3.65");
        home.openingDeposit("200", "2021-01-01").until("2021-04-01").uses("50");
        office.customer("410").uses("50").adjusted(Adjustment.Kind.DEPOSIT, "60");

        assertThat(postings())
                .containsSequence(
                        "186 200.00 Opening deposits",
                        "235 -200.00 Opening deposits",
                        "142 60.00 Deposits asked for",
                        "235 -60.00 Deposits asked for",
                        "235 200.00 Deposits returned",
                        "142 -200.00 Deposits returned",
                        "431 1.80 Interest on deposits",
                        "142 -1.80 Interest on deposits");
        assertThat(office.totals().sum(Totals.Measure.DEPOSIT_ACCOUNTS, key -> true))
                .isOne();
    }

    @Test
    void cashIsListedByDayAndFileLessRefunds() {
        home.uses("50")
                .paysOn("2021-03-20", "100.00")
                .adjusted(Adjustment.Kind.REFUND, "30.00")
                .adjusted(Adjustment.Kind.WRITE_OFF, "1.00");
        office.customer("410").uses("50").paysOn("2021-03-09", "5.00").paysOn("2021-03-20", "7.00");
        office.customer("410").uses("50").paysOn("2021-03-25", "2.00").paysOn("2021-03-02", "3.00");

        assertThat(CashFigures.of(office.totals()))
                .containsExactly(
                        cash("2021-03-02", "payments.csv", 1, "3.00"),
                        cash("2021-03-09", "payments.csv", 1, "5.00"),
                        cash("2021-03-20", "adjustments.csv", 1, "-30.00"),
                        cash("2021-03-20", "payments.csv", 2, "107.00"),
                        cash("2021-03-25", "payments.csv", 1, "2.00"));
    }

    /** March's books take April's row, so April must not count it again. */
    @Test
    void receivablesAreProvedAcrossAPaymentThatIsBookedBack() {
        office.market.settings("books-by-date: true");
        office.billMonths(1, () -> home.uses("100"));
        home.uses("50").paysIn("2021-04", "2021-03-31", "10.00");
        Totals april = office.totals();
        TotalsBuilder march = builder();
        march.add(office.page(YearMonth.of(2021, 3)));

        assertThat(march.totals().dollars(Totals.Measure.POSTED_LATER)).hasToString("-10.00");
        assertThat(april.receivablesFrom(march.totals())).hasToString("111.60");
    }

    @Test
    void oneAccountsMonthAddsUpToItsBillAndItsBooks() {
        TotalsBuilder builder = builder();
        builder.add(home.uses("100").pays("7.57").billed().account());

        assertThat(builder.totals().revenueOf("410")).hasToString("77.57");
        assertThat(builder.totals().dollars(Totals.Measure.RECEIVABLES)).hasToString("70.00");
    }

    @Test
    void agreementsAreCountedByStateWithWhatTheyHadLeft() {
        office.billMonths(1, () -> home.uses("100"));
        home.uses("50")
                .always(new Program(
                        Program.Kind.INSTALMENTS, office.month(), null, null, null, 3, "", Origin.of("programs.csv")));
        Totals april = office.totals();

        assertThat(april.sum(Totals.Measure.AGREEMENTS, Agreement.State.STANDING))
                .isOne();
        assertThat(april.sum(Totals.Measure.AGREEMENT_DOLLARS, Agreement.State.STANDING))
                .hasToString("77.57");
    }

    @Test
    void aCorrectionIsARebillAndNoTrueUp() {
        office.billMonths(1, () -> home.uses("100"));
        home.uses("50").corrects("2021-03", "50");

        assertThat(RebillFigures.of(office.totals()).net()).hasToString("-33.54");
        assertThat(EstimateFigures.of(office.totals()))
                .extracting(figures -> figures.name() + " " + figures.bills())
                .containsExactly("Estimated bills 0", "True-ups 0");
    }

    /** The nth home is corrected from 200 therms by 10n, down and up in turn. */
    @Test
    void theTenLargestRebillsAreListedWhicheverWayTheyGo() {
        List<Customer> homes = new ArrayList<>(List.of(home.uses("200")));
        while (homes.size() < 11) {
            homes.add(office.customer("410").uses("200"));
        }
        office.nextMonth();
        for (int n = 1; n <= homes.size(); n++) {
            homes.get(n - 1).uses("200").corrects("2021-03", Integer.toString(200 + (n % 2 == 0 ? 10 : -10) * n));
        }

        assertThat(RebillFigures.of(office.totals()).largest())
                .extracting(RebillFigures.Change::accountId)
                .containsExactly("A11", "A10", "A9", "A8", "A7", "A6", "A5", "A4", "A3", "A2");
    }

    @Test
    void theSalesReportKnowsAMonthThatAnOlderReleaseAddedUp() {
        home.uses("50");
        var gasAlone =
                new Totals(Map.of(new Totals.Key(Totals.Measure.THERMS, office.month(), "410", ""), BigDecimal.TEN));

        assertThat(SalesFigures.areIn(office.totals())).isTrue();
        assertThat(SalesFigures.areIn(Totals.NONE)).isTrue();
        assertThat(SalesFigures.areIn(gasAlone)).isFalse();
    }

    @Test
    void onlyARepricingOfManyIsRememberedByItsScheduleAndMonth() {
        Customer other = office.customer("410").uses("50");
        office.billMonths(1, () -> home.uses("50"));
        home.uses("50").isRepricedOn("410", "2021-03");
        other.uses("50").reprices("2021-03", "2021-03");

        assertThat(office.totals().by(Totals.Measure.REPRICED, key -> key.of() + " " + key.forMonth()))
                .hasToString("{410 2021-03=1}");
    }

    @Test
    void aNewAccountsPaymentThatIsBookedBackTakesItsPlaceInLastMonthsBooks() {
        office.market.settings("books-by-date: true");
        office.pool("P");
        office.billMonths(1, () -> home.uses("100"));
        office.customer("410").since("2021-04-01").paysIn("2021-04", "2021-03-31", "10.00");
        office.run();

        assertThat(office.page(YearMonth.of(2021, 3)).books())
                .extracting(books -> books.id() + " " + books.balance())
                .containsExactly("A1 77.57", "A3 -10.00", "P 0.00");
    }

    private TotalsBuilder builder() {
        return new TotalsBuilder(
                office.market.reference(office.month(), office.month().atEndOfMonth()));
    }

    private static CashFigures cash(String day, String file, int count, String amount) {
        return new CashFigures(LocalDate.parse(day), file, "", count, dollars(amount));
    }

    private List<String> postings() {
        return Lists.map(office.journal(), side -> side.glAccount() + " " + side.amount() + " " + side.description());
    }

    /** Each line as its opening balance, debits, credits and closing balance, which the journal must agree with. */
    private List<String> tieOut(Totals before) {
        var books = new MonthBooks(office.totals(), office.accruals(), office.gasCosts());
        List<AccountBalance> lines = AccountBalance.of(office.reference(office.month()), before, books);
        assertThat(lines).allSatisfy(line -> assertThat(line.byTheJournal()).isEqualTo(line.closing()));
        return Lists.map(
                lines,
                line -> "%s (%s): %s + %s - %s = %s"
                        .formatted(
                                line.name(),
                                line.numbers(),
                                line.opening(),
                                line.debits(),
                                line.credits(),
                                line.closing()));
    }
}
