package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Payment;
import gasbill.billing.journal.Totals;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** March is billed 77.57 and closed by April's run, which is the month in hand. */
class BooksByDateTest {
    private static final YearMonth MARCH = YearMonth.of(2021, 3);

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @BeforeEach
    void billMarch() {
        office.market.settings("books-by-date: true");
        office.billMonths(1, () -> home.uses("100"));
        home.uses("100");
    }

    @ParameterizedTest
    @CsvSource({
        "2021-04, 2021-03-31, 2021-03",
        "2021-03, 2021-03-31, 2021-03",
        "2021-04, 2021-01-15, 2021-03",
        "2021-03, 2021-04-02, 2021-04",
        "2021-04, 2021-06-30, 2021-06",
        "2021-04, 2021-07-01, 2021-04"
    })
    void aPaymentIsBookedInTheMonthOfItsDateOrTheFirstOpenOne(String folder, String day, String books) {
        assertThat(booked(home.paysIn(folder, day, "10.00"))).containsExactly(books + " -10.00");
    }

    @Test
    void aDateFarAheadIsFlagged() {
        assertThat(home.paysIn("2021-04", "2021-07-01", "10.00").billed().flag("dated_after_billing"))
                .contains("booked in the folder's month");
    }

    @Test
    void lastMonthsReceivablesFollowAndTheStatementIsAsBefore() {
        Billed april = home.paysIn("2021-04", "2021-03-31", "10.00").billed();

        assertThat(office.page(MARCH).books())
                .extracting(books -> books.balance().toString())
                .containsExactly("67.57");
        assertThat(april.amountDue()).isEqualTo("145.14");
        assertThat(office.totals().dollars(Totals.Measure.CASH)).isEqualTo(Money.ZERO);
    }

    @Test
    void aPaymentDatedAheadWaitsForItsMonthsBooks() {
        home.paysIn("2021-04", "2021-05-20", "10.00");
        assertThat(office.totals().dollars(Totals.Measure.RECEIVABLES)).hasToString("155.14");
        office.nextMonth();
        home.uses("100");

        assertThat(office.totals().dollars(Totals.Measure.CASH)).hasToString("10.00");
        assertThat(office.totals().dollars(Totals.Measure.RECEIVABLES)).hasToString("222.71");
    }

    @Test
    void signedBooksKeepWhatTheyHaveAndTakeNoMore() {
        home.paysIn("2021-04", "2021-03-30", "10.00");
        office.signLastBooks();

        assertThat(booked(home.paysIn("2021-04", "2021-03-31", "20.00")))
                .containsExactly("2021-03 -10.00", "2021-04 -20.00");
    }

    @Test
    void aRowThatLeavesSignedBooksIsReversedInTheOpenOnes() {
        home.paysIn("2021-04", "2021-03-30", "10.00");
        office.signLastBooks();

        assertThat(booked(home.without(Payment.class))).containsExactly("2021-03 -10.00", "2021-04 10.00");
        assertThat(home.billed().balance()).isEqualTo("155.14");
    }

    @Test
    void signedBooksKeepTheirOrderWhenARowLeaves() {
        home.paysIn("2021-04", "2021-03-29", "10.00").paysIn("2021-04", "2021-03-30", "20.00");
        office.signLastBooks();

        assertThat(booked(home.without(Payment.class).paysIn("2021-04", "2021-03-30", "20.00")))
                .containsExactly("2021-03 -10.00", "2021-03 -20.00", "2021-04 10.00");
    }

    @Test
    void withoutTheSettingTheFolderDecides() {
        office.market.settings("books-by-date: false");
        office.nextMonth();

        assertThat(booked(home.uses("100")
                        .paysIn("2021-05", "2021-04-30", "10.00")
                        .paysIn("2021-04", "2021-04-29", "5.00")))
                .containsExactly("2021-05 -5.00", "2021-05 -10.00");
    }

    private static List<String> booked(Customer customer) {
        return Lists.map(customer.billed().account().ledger().booked(), entry -> entry.books() + " " + entry.effect());
    }
}
