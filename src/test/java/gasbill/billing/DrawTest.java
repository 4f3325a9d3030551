package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Program;
import gasbill.billing.ledger.Draw;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The home is on autopay, and its statement of April 1 asks for 77.57 by April 21. */
class DrawTest {
    private static final Draw MARCH =
            new Draw("D1", YearMonth.of(2021, 3), 1, Money.dollars("77.57"), LocalDate.of(2021, 4, 21), true);

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410")
            .joins(Program.Kind.AUTOPAY, "2021-01", null, null)
            .uses("100");

    @ParameterizedTest
    @CsvSource(textBlock = """
            # payment's id, date and amount, the day, pending
            P1, 2021-04-21, 77.57, 2021-04-22, 0.00
            P1, 2021-04-20, 77.57, 2021-04-22, 77.57
            P1, 2021-04-21, 77.00, 2021-04-22, 77.57
            D1, 2021-04-02, 77.57, 2021-04-03, 0.00
            P1, 2021-04-21, 77.00, 2021-04-28, 77.57
            P1, 2021-04-21, 77.00, 2021-04-29, 0.00
            """)
    void aDrawIsPendingUntilItsPaymentPostsOrAWeekHasPassed(
            String id, String paidOn, String paid, LocalDate day, String pending) {
        assertThat(Draw.pendingOn(day, List.of(MARCH), List.of(Rows.payment(id, paidOn, paid))))
                .hasToString(pending);
    }

    @Test
    void onePaymentSettlesOneDraw() {
        var twin = new Draw("D2", MARCH.month(), 1, MARCH.amount(), MARCH.date(), false);

        assertThat(Draw.pendingOn(
                        MARCH.date(), List.of(MARCH, twin), List.of(Rows.payment("P1", "2021-04-21", "77.57"))))
                .hasToString("77.57");
    }

    @ParameterizedTest
    @CsvSource({
        "0.00, 0.00, 77.57",
        "30.00, 0.00, 47.57",
        "30.00, 40.00, 7.57",
        "100.00, 0.00, 0.00",
        "-10.00, 0.00, 77.57"
    })
    void aDrawLeavesOutWhatIsPaidOrPendingAndWhatALaterStatementAsks(String paid, String pending, String drawn) {
        office.nextMonth();
        AccountMonth april = home.uses("50").paysOn("2021-05-09", paid).billed().account();

        assertThat(Draw.amountFor(
                        MARCH.amount(), april.ledger().closing(), List.of(april.statement()), Money.dollars(pending)))
                .hasToString(drawn);
    }

    @ParameterizedTest
    @CsvSource({
        "30.00, right amount is $47.57. Have the payment processor lower",
        "80.00, right amount is $0.00. Have the payment processor cancel"
    })
    void aPaymentBeforeItsDateMakesAListedDrawTooLarge(String paid, String words) {
        office.list(home, MARCH);
        office.nextMonth();

        assertThat(home.uses("50").paysOn("2021-04-20", paid).billed().flag("draw_too_large"))
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource({"2021-04-21, 77.57", "2021-04-22, 30.00"})
    void aPaymentFromItsDateOnIsNotFlagged(String day, String paid) {
        office.list(home, MARCH);
        office.nextMonth();

        assertThat(home.uses("50").paysOn(day, paid).billed().flags()).doesNotContain("draw_too_large");
    }
}
