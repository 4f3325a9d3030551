package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Charge;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Program;
import gasbill.billing.account.Usage;
import gasbill.billing.issue.Delivery;
import org.junit.jupiter.api.Test;

/** What becomes of a bill's input after its statement is out. A home is billed 44.03 for 50 therms and 77.57 for 100. */
class IssuedBillTest {

    private static final String CHANGED = "changed_after_issue";

    private final Office office = new Office("2021-03");
    private final Customer home =
            office.customer("410").openingBalance("60").uses("100").paysOn("2021-03-10", "60");

    @Test
    void aChangedReadIsFlaggedWithTheDifferenceAndTheRemedy() {
        office.issue();
        home.without(Usage.class).uses("50");

        assertThat(home.billed().total()).isEqualTo("77.57");
        assertThat(home.billed().flag(CHANGED)).contains("$44.03", "-$33.54", "In 2021-04", "corrections.csv");
        home.without(Usage.class).uses("100");
        assertThat(home.billed().flags()).doesNotContain(CHANGED);
    }

    @Test
    void aChangedRateOrTaxIsFlagged() {
        office.issue();
        office.market.tax("OR", "2020-01-01", "10");

        assertThat(home.billed().total()).isEqualTo("77.57");
        assertThat(home.billed().flag(CHANGED)).contains("$7.76", "rebills.csv");
    }

    @Test
    void whatWouldHoldTheAccountIsFlagged() {
        office.issue();

        assertThat(home.without(Usage.class).billed().flag(CHANGED)).contains("missing_usage");
        assertThat(home.unlisted().billed().flag(CHANGED)).contains("no longer in the input");
        assertThat(home.billed().total()).isEqualTo("77.57");
    }

    @Test
    void aNewNameOrBillDateIsFlagged() {
        office.issue();
        home.named("Ben Example");
        office.billOn("2021-04-02");

        assertThat(home.billed().flag(CHANGED)).contains("bill date was 2021-04-01", "is now Ben Example");
        assertThat(home.billed().bill().input().address().orElseThrow().name()).isEqualTo("Ada Example");
    }

    @Test
    void aPaymentThatArrivesEntersTheLedgerAndWaitsForTheNextStatement() {
        office.issue();
        home.paysOn("2021-03-20", "70");

        assertThat(home.billed().amountDue()).isEqualTo("77.57");
        assertThat(home.billed().flags()).doesNotContain(CHANGED);
        assertThat(home.billed().aging()).containsExactly("CURRENT 7.57");
        office.nextMonth();
        assertThat(home.uses("50").billed().amountDue()).isEqualTo("51.60");
    }

    @Test
    void aPaymentThatWasShownAndHasGoneIsReversedOnTheNextStatement() {
        office.issue();
        home.without(Payment.class);

        assertThat(home.billed().amountDue()).isEqualTo("77.57");
        assertThat(home.billed().flag(CHANGED)).contains("$60.00", "reverses it");
        office.nextMonth();
        assertThat(home.uses("50").billed().amountDue()).isEqualTo("181.60");
    }

    @Test
    void aChargeThatArrivesIsBilledOnceNextMonthEvenIfItsMonthIsCorrected() {
        home.isCharged("5.00");
        office.issue();
        home.isCharged("5.00").isCharged("20.00");

        assertThat(home.billed().total()).isEqualTo("82.57");
        assertThat(home.billed().flags()).doesNotContain(CHANGED);
        office.nextMonth();
        // April's 44.03 and 25.00, and March's 33.54 back.
        assertThat(home.uses("50").corrects("2021-03", "50").billed().total()).isEqualTo("35.49");
    }

    @Test
    void aWithdrawnChargeIsFlagged() {
        home.isCharged("5.00");
        office.issue();

        assertThat(home.without(Charge.class).billed().flag(CHANGED)).contains("-$5.00", "charges.csv");
    }

    @Test
    void anEndOfServiceThatTheStatementDoesNotShowIsTakenIn() {
        office.issue();
        home.until("2021-04-20");

        assertThat(home.billed().flags()).doesNotContain(CHANGED);
        assertThat(home.billed().account().standing().account().orElseThrow().serviceEnd())
                .isEqualTo("2021-04-20");
        assertThat(home.billed().bill().input().account().orElseThrow().serviceEnd())
                .isNull();
    }

    @Test
    void aCreditBalanceIsNeverDrawn() {
        home.joins(Program.Kind.AUTOPAY, "2021-01", null, null);

        assertThat(Delivery.of(home.billed().account().statement()).autopay()).isTrue();
        assertThat(Delivery.of(home.pays("77.57").billed().account().statement())
                        .autopay())
                .isFalse();
    }
}
