package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.journal.NotableBalances;
import gasbill.billing.result.Bill;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Adjustments, aging and the flags on money. The home's final bill, of April 1, is 77.57. */
class AccountLedgerTest {

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").until("2021-04-01").uses("100");

    @ParameterizedTest
    @CsvSource({"2021-04, CURRENT", "2021-05, DAYS_61_90", "2021-06, OVER_90", "2022-06, OVER_90"})
    void aDebtAgesToTheFirstOfTheNextMonth(String month, String band) {
        office.skipTo(month);

        assertThat(home.billed().aging()).containsExactly(band + " 77.57");
        assertThat(home.billed().account().books().aging().orElseThrow().oldestDebt())
                .isEqualTo(YearMonth.of(2021, 4));
    }

    @ParameterizedTest
    @CsvSource({"2021-04-01, DAYS_61_90", "2021-04-02, DAYS_31_60", "2021-03-03, DAYS_61_90", "2021-03-02, OVER_90"})
    void theBandsEndAtSixtyAndNinetyDays(String billDate, String band) {
        office.billOn(billDate);
        office.skipTo("2021-05");

        assertThat(home.billed().aging()).containsExactly(band + " 77.57");
    }

    @Test
    void aPaymentClearsTheOldestDebtAndItsReturnBringsThatBackAtItsAge() {
        home.openingBalance("60.00").pays("50.00");
        assertThat(home.billed().aging()).containsExactly("CURRENT 77.57", "DAYS_31_60 10.00");
        office.nextMonth();
        assertThat(home.pays("87.57").billed().aging()).isEmpty();
        office.nextMonth();

        assertThat(home.pays("-87.57").billed().aging()).containsExactly("DAYS_61_90 77.57", "OVER_90 10.00");
    }

    @ParameterizedTest
    @CsvSource({
        "WRITE_OFF, 10.00, 144, 142, 67.57",
        "WRITE_OFF, -10.00, 142, 144, 87.57",
        "WAIVER, 10.00, 487, 142, 67.57",
        "REFUND, 10.00, 142, 131, 87.57"
    })
    void eachAdjustmentHasItsJournalEntry(
            Adjustment.Kind kind, String amount, String debit, String credit, String balance) {
        office.nextMonth();
        home.adjusted(kind, amount);

        assertThat(office.journal())
                .extracting(side -> side.glAccount() + " " + side.amount())
                .containsExactly(debit + " 10.00", credit + " -10.00");
        assertThat(home.billed().amountDue()).isEqualTo(balance);
    }

    @ParameterizedTest
    @CsvSource({
        "0, WRITE_OFF, 77.57,",
        "0, WRITE_OFF, 77.58, write_off_above_debt",
        "100, REFUND, 22.43,",
        "100, REFUND, 22.44, refund_above_credit"
    })
    void anAdjustmentAboveTheBalanceIsFlagged(String paid, Adjustment.Kind kind, String amount, String flag) {
        office.nextMonth();

        assertThat(home.pays(paid).adjusted(kind, amount).billed().flags())
                .isEqualTo(flag == null ? List.of() : List.of(flag));
    }

    @ParameterizedTest
    @CsvSource({"775.70, false", "775.71, true"})
    void aPaymentOfOverTenTimesTheAmountDueIsFlagged(String paid, boolean flagged) {
        office.nextMonth();

        assertThat(home.pays(paid).billed().flags().contains("large_payment")).isEqualTo(flagged);
    }

    @ParameterizedTest
    @CsvSource({"500.00, false", "500.01, true"})
    void aLargePaymentLeavesACreditOfOverFiveHundredDollars(String paid, boolean flagged) {
        assertThat(home.pays(paid).billed().flags().contains("large_payment")).isEqualTo(flagged);
    }

    @Test
    void inServiceAPaymentAfterAWriteOffIsFlaggedUnlessThatIsReversed() {
        home.until(null);
        office.nextMonth();
        home.uses("0").adjusted(Adjustment.Kind.WRITE_OFF, "77.57");
        office.nextMonth();

        assertThat(home.uses("100").paysOn("2021-05-20", "77.57").billed().flag("payment_after_write_off"))
                .contains("$77.57 was written off");
        assertThat(home.adjusted(Adjustment.Kind.WRITE_OFF, "-77.57").billed().flags())
                .doesNotContain("payment_after_write_off");
    }

    @Test
    void aPaymentAfterTheBillDateIsInTheLedgerAndNotOnTheStatement() {
        Billed march =
                home.paysOn("2021-04-01", "1.00").paysOn("2021-04-02", "2.00").billed();

        assertThat(march.amountDue()).isEqualTo("76.57");
        assertThat(march.aging()).containsExactly("CURRENT 74.57");
        assertThat(march.flag("dated_after_billing")).contains("$2.00 on 2021-04-02");
    }

    @Test
    void aPaymentToAnAccountThatWasOnceKnownHoldsNothing() {
        office.skipTo("2021-05");
        home.unlisted();
        office.nextMonth();

        assertThat(home.pays("100.00").billed().status()).isEqualTo(Bill.Status.IDLE);
        assertThat(home.billed().aging()).containsExactly("CREDIT -22.43");
        assertThat(home.isCharged("5.00").billed().status()).isEqualTo(Bill.Status.HELD);
    }

    @Test
    void anUnknownIdIsHeldUntilItsMoneyIsMovedOff() {
        Customer typo = office.customer("410").unlisted().pays("40.00");
        assertThat(typo.billed().status()).isEqualTo(Bill.Status.HELD);
        office.nextMonth();

        assertThat(typo.transfers("-30.00", home).billed().status()).isEqualTo(Bill.Status.HELD);
        assertThat(typo.transfers("-10.00", home).billed().flags()).isEmpty();
        assertThat(home.billed().amountDue()).isEqualTo("37.57");
    }

    @Test
    void theTotalsListTheFirstTenOfEachKindAndCountTheRest() {
        for (int n = 1; n <= 11; n++) {
            office.customer("410").until("2021-02-01").openingBalance(n + ".00");
        }
        office.customer("410").until("2021-02-01").openingBalance("-3.00");

        List<NotableBalances.Listing> listings = NotableBalances.in(office.totals());

        assertThat(listings)
                .extracting(listing -> "%s %s %s %s"
                        .formatted(
                                listing.kind(),
                                listing.accounts(),
                                listing.owed(),
                                listing.first().get(0).accountId()))
                .containsExactly(
                        "LARGEST 12 143.57 A1", "OLDEST 11 66.00 A12", "CLOSED 12 143.57 A1", "CREDIT 1 -3.00 A13");
        assertThat(listings.get(0).first())
                .hasSize(10)
                .last()
                .extracting(NotableBalances.Debtor::owed)
                .isEqualTo(dollars("3.00"));
    }
}
