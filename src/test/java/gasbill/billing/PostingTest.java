package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Payment;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.value.Origin;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Posting an entry rates nothing, and gives what rating the account afresh would. A home is billed 44.03 for 50 therms. */
class PostingTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @BeforeEach
    void marchIsUnpaid() {
        office.market.lateCharge("2020-01-01", "2", "0");
        home.uses("50");
        office.nextMonth();
        home.uses("50");
    }

    @Test
    void aPaymentTakesTheLateChargeOffADraftStatementAndLeavesItsBill() {
        AccountMonth before = home.billed().account();
        assertThat(new Billed(before).amountDue()).isEqualTo("88.94");

        AccountMonth after = office.post(home.pays("44.03"), before);

        assertThat(after.bill()).isSameAs(before.bill());
        assertThat(new Billed(after).amountDue()).isEqualTo("44.03");
        assertThat(after.ledger())
                .usingRecursiveComparison()
                .ignoringFieldsOfTypes(Origin.class)
                .isEqualTo(home.billed().account().ledger());
    }

    @Test
    void aPaymentLeavesAnIssuedStatementAsItIs() {
        office.issue();
        AccountMonth before = home.billed().account();

        AccountMonth after = office.post(home.pays("44.03"), before);

        assertThat(after.statement()).isSameAs(before.statement());
        assertThat(new Billed(after).aging()).containsExactly("CURRENT 44.91");
    }

    @Test
    void aPaymentThatAnIssuedStatementShowsIsTakenBackByANewEntry() {
        home.pays("44.03");
        office.issue();
        AccountMonth before = home.billed().account();

        assertThat(office.post(home.without(Payment.class), before)).isNull();
        assertThat(home.billed().account().ledger().entries())
                .extracting(entry -> entry.effect().toString())
                .containsExactly("-44.03", "44.03");
    }

    @Test
    void aWaitingAccountAndAClosedOneHaveNoBillToStore() {
        Customer closed = office.customer("410").until("2021-01-01");
        assertThat(closed.billed().bill().isBlank()).isTrue();
        assertThat(home.billed().bill().isBlank()).isFalse();

        office.asOf("2021-04-10");
        assertThat(home.billed().bill().isBlank()).isTrue();
    }
}
