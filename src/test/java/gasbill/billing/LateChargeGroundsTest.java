package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Program;
import gasbill.billing.account.Usage;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Lists;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The home is billed 77.57 on April 1, which is due on April 21. It does not pay, so the statement of May 1 charges 2%
 * of that, which is 1.55.
 */
class LateChargeGroundsTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @BeforeEach
    void chargeApril() {
        office.market.lateCharge("2021-01-01", "2", "0");
        office.billMonths(2, () -> home.uses("100"));
        home.uses("100");
    }

    /** Of 27.57 that is still late, 2% is 0.55. */
    @ParameterizedTest
    @CsvSource({"2021-04-21, 77.57, 1.55", "2021-04-10, 50.00, 1.00", "2021-04-10, 500.00, 1.55", "2021-04-22, 77.57,"})
    void aPaymentThatTurnsOutToBeOnTimeWaivesTheDifference(String day, String paid, String waived) {
        assertThat(waivers(home.paysOn(day, paid).billed()))
                .isEqualTo(
                        waived == null
                                ? List.of()
                                : List.of(waived + " charged in April 2021, and a payment turned out to be on time"));
    }

    @Test
    void aPaymentThatCameBackWasNeverOnTime() {
        assertThat(waivers(home.paysOn("2021-04-10", "77.57")
                        .paysOn("2021-05-03", "-77.57")
                        .billed()))
                .isEmpty();
    }

    /** The bill falls to 44.03, and 2% of that is 0.88. */
    @Test
    void aCreditOnTheBillBehindItWaivesTheDifference() {
        assertThat(waivers(home.corrects("2021-03", "50").billed()))
                .containsExactly("0.67 charged in April 2021, and a bill behind it was lowered");
    }

    @Test
    void aCreditOnALaterBillChangesNothing() {
        assertThat(waivers(home.corrects("2021-04", "50").billed())).isEmpty();
    }

    @Test
    void itIsNeverRaised() {
        Billed may = home.corrects("2021-03", "200").billed();

        assertThat(may.entries()).isEmpty();
        assertThat(may.lines("late_charge")).hasSize(1);
    }

    @Test
    void aProgramThatIsRepricedIntoItsMonthWaivesItAll() {
        home.joins(Program.Kind.DISCOUNT, "2021-04", null, "10").reprices("2021-04", "2021-04");

        assertThat(waivers(home.billed()))
                .containsExactly("1.55 charged in April 2021, and your account turned out to be exempt");
    }

    @ParameterizedTest
    @CsvSource({"0.55, 1.00", "1.55,"})
    void aTypedWaiverIsTakenOff(String typed, String left) {
        home.adjusted(Adjustment.Kind.WAIVER, typed).paysOn("2021-04-10", "77.57");

        assertThat(home.billed().entries())
                .filteredOn(entry -> entry.startsWith("waiver"))
                .isEqualTo(left == null ? List.of("waiver -" + typed) : List.of("waiver -" + typed, "waiver -" + left));
    }

    @Test
    void itIsWaivedOnlyOnce() {
        home.paysOn("2021-04-10", "77.57").paysOn("2021-05-10", "77.57");
        office.nextMonth();

        assertThat(waivers(home.uses("100").paysOn("2021-04-11", "5.00").billed()))
                .isEmpty();
    }

    @Test
    void aPaymentThatComesAfterIssueIsWaivedOnTheNextStatement() {
        office.issue();
        assertThat(waivers(home.paysOn("2021-04-10", "77.57").billed())).isEmpty();
        office.nextMonth();

        assertThat(waivers(home.uses("100").billed())).anyMatch(waiver -> waiver.startsWith("1.55 charged in April"));
    }

    /** May's statement shows 50.00 that was paid on time, and the row is then put right to 60.00. */
    @Test
    void aShownPaymentThatIsEditedCountsOnlyForTheDifference() {
        home.paysOn("2021-05-10", "50.00");
        office.issue();
        home.without(Payment.class).paysOn("2021-05-10", "60.00");
        office.nextMonth();

        assertThat(waivers(home.uses("100").billed()))
                .containsExactly("0.20 charged in May 2021, and a payment turned out to be on time");
    }

    @Test
    void aShownTransferThatIsEditedCountsOnlyForTheDifference() {
        Customer other = office.customer("410").since("2021-08-01");
        other.transfers("-50.00", home);
        office.issue();
        home.without(Adjustment.class);
        other.without(Adjustment.class).transfers("-60.00", home);
        office.nextMonth();

        assertThat(waivers(home.uses("100").billed()))
                .containsExactly("0.20 charged in May 2021, and a payment turned out to be on time");
    }

    @Test
    void aPaymentThatIsTakenBackBeforeItsWaiverIsShownWaivesNothing() {
        office.issue();
        home.paysOn("2021-04-10", "500.00");
        office.nextMonth();

        assertThat(waivers(home.uses("100").paysOn("2021-04-10", "-500.00").billed()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"11, true", "12, false"})
    void onlyTheLastTwelveMonthsAreWorkedOutAgain(int months, boolean waived) {
        office.billMonths(months, () -> home.without(Usage.class).uses("100"));

        assertThat(waivers(home.uses("100").paysOn("2021-04-10", "77.57").billed()).stream()
                        .anyMatch(waiver -> waiver.contains("April 2021")))
                .isEqualTo(waived);
    }

    @Test
    void aClosedAccountHasItsWaiverWithNoStatement() {
        home.without(Usage.class).until("2021-05-01");

        Billed may = home.paysOn("2021-04-10", "77.57").billed();

        assertThat(may.status()).isEqualTo(Bill.Status.IDLE);
        assertThat(may.balance()).isEqualTo("77.57");
    }

    /** Two bills and the late charge come to 156.69. */
    @Test
    void theWaiverOfAChargeThatWasWrittenOffLeavesNoCredit() {
        home.without(Usage.class).until("2021-05-01").adjusted(Adjustment.Kind.WRITE_OFF, "156.69");
        office.nextMonth();

        Billed june = home.paysOn("2021-04-10", "77.57").billed();

        assertThat(june.entries())
                .containsExactlyInAnyOrder("payment -77.57", "write_off 77.57", "waiver -1.55", "write_off 1.55");
        assertThat(june.balance()).isEqualTo("0.00");
    }

    private static List<String> waivers(Billed billed) {
        return Lists.only(Adjustment.class, billed.account().ledger().entries()).stream()
                .map(waiver -> waiver.amount() + " " + waiver.reason())
                .toList();
    }
}
