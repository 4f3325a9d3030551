package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.journal.Totals;
import gasbill.billing.ledger.Balance;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is owed from one statement to the next. A home that uses 100 therms is billed 77.57. */
class BalanceTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").openingBalance("60.00");

    @Test
    void theAmountDueIsThePreviousBalanceLessPaymentsPlusCharges() {
        assertThat(home.uses("100").pays("40.00").pays("15.00").billed().amountDue())
                .isEqualTo("82.57");
        office.nextMonth();
        assertThat(home.uses("100").pays("200.00").billed().amountDue()).isEqualTo("-39.86");
        assertThat(home.billed().account().balance().previous()).isEqualTo(dollars("82.57"));
    }

    @Test
    void paymentsAndFeesOfAHeldMonthReachTheNextStatement() {
        home.uses("100");
        office.nextMonth();
        home.pays("100.00").isCharged("5.00");
        assertThat(home.billed().amountDue()).isEqualTo("37.57");
        office.nextMonth();

        Balance balance = home.uses("100").pays("10.00").billed().account().balance();

        assertThat(balance.previous()).isEqualTo(dollars("137.57"));
        assertThat(balance.paid()).isEqualTo(dollars("110.00"));
        assertThat(office.totals().dollars(Totals.Measure.PAYMENTS)).isEqualTo(dollars("10.00"));
        assertThat(balance.newCharges()).isEqualTo(dollars("82.57"));
        office.nextMonth();
        assertThat(home.uses("100").billed().lines("other")).isEmpty();
    }

    @Test
    void theOpeningBalanceCanBeCorrectedUntilTheFirstStatement() {
        office.nextMonth();

        assertThat(home.openingBalance("70.00").uses("100").billed().amountDue())
                .isEqualTo("147.57");
        assertThat(home.billed().account().ledger().openingPosted()).isEqualTo(dollars("10.00"));
        office.nextMonth();
        home.openingBalance("999.00");
        office.nextMonth();
        assertThat(home.billed().amountDue()).isEqualTo("147.57");
    }

    @Test
    void paymentIsDueTwentyDaysAfterTheBillDate() {
        assertThat(office.market
                        .reference(office.month(), LocalDate.parse("2021-04-01"))
                        .dueDate())
                .isEqualTo("2021-04-21");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # service end, payment against the 137.57 due, flagged
                      , 137.57, true
            2021-04-01, 137.56, true
            2021-04-01, 137.57, false
            """)
    void anAccountThatVanishesUnsettledIsFlaggedOnce(String end, String paid, boolean flagged) {
        home.until(end).uses("100").pays(paid);
        office.nextMonth();

        assertThat(home.unlisted().billed().flags()).isEqualTo(flagged ? List.of("account_removed") : List.of());
        office.nextMonth();
        assertThat(home.billed().flags()).isEmpty();
        assertThat(home.billed().amountDue())
                .isEqualTo(dollars("137.57").minus(dollars(paid)).toString());
    }

    @Test
    void aBillKeepsThirteenMonthsOfUseForItsChart() {
        home.history("2019-01", "2021-06", "50");
        for (int month = 0; month < 14; month++) {
            home.uses("100");
            assertThat(home.billed().bill().usageByMonth(office.market.book()))
                    .hasSize(13)
                    .containsEntry(office.month(), therms("100"));
            office.nextMonth();
        }

        assertThat(home.uses("100").billed().bill().rated().carriedForward().bills())
                .hasSize(13);
        assertThat(home.billed().bill().input().history())
                .extracting(row -> row.month().toString())
                .containsExactly("2021-05", "2021-06");
    }
}
