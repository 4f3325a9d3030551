package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Program;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.Statement;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An id that passes to another customer on March 15. */
class NewCustomerTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410")
            .oldBill(YearMonth.of(2021, 2), Rows.period("2021-01-15", "2021-02-15"), "80", null)
            .joins(Program.Kind.AUTOPAY, "2020-03", null, null)
            .reads("M", 1000, 1050);

    @BeforeEach
    void passTheIdOn() {
        office.nextMonth();
        home.named("Ben Example").since("2021-03-15");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2021-04-21", "2021-05-02"})
    void theFirstStatementShowsNothingOfTheOldCustomer(String paidOn) {
        Statement first = home.paysOn(paidOn, "44.03")
                .reads("M", 1050, 1150)
                .billed()
                .account()
                .statement();

        assertThat(first.isDrawn()).isFalse();
        assertThat(first.shown())
                .isEqualTo(new Balance(Money.ZERO, List.of(), Money.dollars("77.57"), Money.ZERO, Money.ZERO));
        assertThat(first.bill().usageByMonth(office.market.book())).containsOnlyKeys(YearMonth.of(2021, 4));
    }

    @Test
    void theOldProgramsStayOffAndANewOneApplies() {
        home.joins(Program.Kind.DISCOUNT, "2021-02", null, "40").pays("44.03").reads("M", 1050, 1150);
        office.nextMonth();
        Billed may = home.pays("77.57").reads("M", 1150, 1200).billed();

        assertThat(may.amountDue()).isEqualTo("44.03");
        assertThat(may.account().statement().isDrawn()).isFalse();
        assertThat(may.account().statement().shown().paid()).hasToString("77.57");
        assertThat(home.joins(Program.Kind.AUTOPAY, "2021-03", null, null)
                        .billed()
                        .account()
                        .statement()
                        .isDrawn())
                .isTrue();
    }

    @Test
    void theMeterGoesOnFromTheOldCustomersLastRead() {
        home.pays("44.03");

        assertThat(home.with(Rows.present("M", "2021-04-15", 1150)).billed().total())
                .isEqualTo("77.57");
        assertThat(home.without(PresentRead.class)
                        .reads("M", 1040, 1150)
                        .billed()
                        .exception("read_does_not_follow"))
                .contains("billed to 1050");
    }

    @Test
    void aRepricingForEveryoneLeavesTheOldCustomersBill() {
        office.market.rider("461", "410", "2021-01-01", "-0.01", RiderRate.Unit.PER_THERM);
        Billed april = home.pays("44.03")
                .reads("M", 1050, 1150)
                .isRepricedOn("", "2021-03")
                .billed();

        assertThat(april.gas()).containsExactly("service 2021-04 100");
        assertThat(april.flag("details_not_repriced"))
                .contains("another customer's")
                .doesNotContain("rebills.csv");
    }
}
