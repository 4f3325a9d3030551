package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Program;
import gasbill.billing.ledger.Draw;
import gasbill.billing.ledger.PostedEntry;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Payments and adjustments that post, and that a person should look at. The home is billed 77.57 a month from March. */
class EntryFindingsTest {
    private static final String DUPLICATE = "possible_duplicate";

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").uses("100");

    @Test
    void twoIdsWithOneDateAndAmountBothPostAndAreFlagged() {
        Billed march = home.with(paid("2021-03", "P1", "2021-03-10", "20"))
                .with(paid("2021-03", "P2", "2021-03-10", "20"))
                .billed();

        assertThat(march.balance()).isEqualTo("37.57");
        assertThat(march.flag(DUPLICATE)).contains("Payment P2 of $20.00", "has the date and amount of P1");
    }

    @ParameterizedTest
    @CsvSource({"2021-03-11, 20", "2021-03-10, 21"})
    void anotherDateOrAmountIsNoDuplicate(String day, String amount) {
        home.with(paid("2021-03", "P1", "2021-03-10", "20")).with(paid("2021-03", "P2", day, amount));

        assertThat(home.billed().flags()).isEmpty();
    }

    @Test
    void aPaymentIsComparedWithThoseOfEarlierMonths() {
        home.with(paid("2021-03", "P1", "2021-03-31", "20"));
        nextMonth();
        nextMonth().with(paid("2021-05", "P2", "2021-03-31", "20"));

        assertThat(home.billed().flag(DUPLICATE)).contains("has the date and amount of P1 (2021-03/payments.csv)");
    }

    @ParameterizedTest
    @CsvSource({"20, true", "21, false"})
    void aLateRowIsFlaggedIfALaterFolderHasItsAmountOnAnyDate(String typed, boolean flagged) {
        nextMonth().with(paid("2021-04", "TYPED", "2021-04-12", typed));
        nextMonth().with(paid("2021-03", "P1", "2021-03-30", "20"));

        assertThat(home.billed().flags()).isEqualTo(flagged ? List.of(DUPLICATE) : List.of());
    }

    @Test
    void aLateRowIsNotFlaggedForTheSameAmountInItsOwnFolder() {
        home.with(paid("2021-03", "P1", "2021-03-02", "20"));
        nextMonth().with(paid("2021-03", "P2", "2021-03-30", "20"));

        assertThat(home.billed().flags()).isEmpty();
    }

    @Test
    void aWriteOffAfterAPaymentOfItsDayIsSetAgainstWhatThatLeaves() {
        nextMonth().adjusted(Adjustment.Kind.WRITE_OFF, "77.57").paysOn("2021-04-20", "30");

        assertThat(home.billed().flag("write_off_above_debt"))
                .startsWith("Adjustment J1 of $77.57")
                .contains("which was $47.57");
    }

    @Test
    void aRefundOfWhatWasOverpaidOnItsDayIsNotFlagged() {
        nextMonth().adjusted(Adjustment.Kind.REFUND, "22.43").paysOn("2021-04-20", "100");

        assertThat(home.billed().flags()).isEmpty();
    }

    @Test
    void aTransferToAnUnknownAccountPostsOnNeitherSide() {
        var transfer = new PostedEntry(
                "A1", Rows.adjustment("J1", LocalDate.parse("2021-03-20"), Adjustment.Kind.TRANSFER, "5", "A9"));

        assertThat(transfer.unknownSide("A1"::equals).orElseThrow().message())
                .startsWith("Account A9 is not in accounts.csv, so adjustment J1 was not posted.");
        assertThat(transfer.unknownSide(Set.of("A1", "A9")::contains)).isEmpty();
    }

    @Test
    void aDrawThatTheMonthsOwnStatementListedIsTooLargeOnlyByWhatWasPaid() {
        home.joins(Program.Kind.AUTOPAY, "2021-01", null, null);
        office.issue();
        office.list(home, new Draw("D1", office.month(), 1, Money.dollars("77.57"), LocalDate.of(2021, 4, 21), true));

        assertThat(home.paysOn("2021-04-10", "30").billed().flag("draw_too_large"))
                .contains("right amount is $47.57");
    }

    @Test
    void aPaymentWithADrawsIdSettlesNoOtherAndItsReturnSettlesNone() {
        LocalDate day = LocalDate.of(2021, 4, 21);
        List<Draw> draws = Lists.map(
                List.of("D1", "D2"), id -> new Draw(id, office.month(), 1, Money.dollars("77.57"), day, false));

        assertThat(Draw.pendingOn(day, draws, List.of(Rows.payment("D1", "2021-04-21", "77.57"))))
                .hasToString("77.57");
        assertThat(Draw.pendingOn(day, draws, List.of(Rows.payment("D1", "2021-04-21", "-77.57"))))
                .hasToString("155.14");
    }

    @Test
    void aReturnedPaymentIsNotPastDueOnAFirstStatement() {
        assertThat(home.pays("-20").billed().pastDue()).isEqualTo("0.00");
    }

    private Customer nextMonth() {
        office.nextMonth();
        return home.uses("100");
    }

    private static Payment paid(String folder, String id, String day, String amount) {
        return new Payment(id, LocalDate.parse(day), Money.dollars(amount), new Origin(folder + "/payments.csv", 2));
    }
}
