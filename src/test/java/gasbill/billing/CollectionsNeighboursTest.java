package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Program;
import gasbill.billing.ledger.Draw;
import gasbill.billing.ledger.Mailing;
import gasbill.billing.ledger.SentNotice;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.notice.Arrears;
import gasbill.billing.notice.NoticeRules;
import gasbill.billing.notice.PastDueAccount;
import gasbill.billing.reference.LateChargeRate;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Deposits, instalments and notices beside the ledger's other rules. Each bill is 77.57, dated the 1st and due the 21st. */
class CollectionsNeighboursTest {
    private static final Origin ROW = new Origin("notice-steps.csv", 2);

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");
    private final List<Arrears.Mailed> newestFirst = new ArrayList<>();

    /** On June 1 only March's 77.57 has been past due twice, and the deposit of May 1 is no part of that. */
    @Test
    void aDepositThatIsPastDueForTheFirstTimeDoesNotSpareOlderDebt() {
        chargeOnlyWhatIsCarried();
        bill(1);
        home.adjusted(Adjustment.Kind.DEPOSIT, "200");
        bill(1);

        assertThat(home.uses("100").billed().amount("late_charge")).isEqualTo("1.55");
    }

    /** On July 1 two bills and the deposit have been past due twice, and 2% of 155.14 is 3.10. */
    @Test
    void aDepositThatIsCarriedDrawsNoLateCharge() {
        chargeOnlyWhatIsCarried();
        bill(1);
        home.adjusted(Adjustment.Kind.DEPOSIT, "200");
        bill(2);

        assertThat(home.uses("100").billed().amount("late_charge")).isEqualTo("3.10");
    }

    /** The past due amount is still March's 77.57, since the statement that asks for the deposit never went out. */
    @Test
    void aDepositOnAnUndeliveredStatementSparesNothing() {
        bill(1);
        home.adjusted(Adjustment.Kind.DEPOSIT, "200");
        bill(1);
        office.market.lateCharge("2021-01-01", "2", "0");
        office.mailed(home, Mailing.NOT_DELIVERED);

        assertThat(home.uses("100").billed().amount("late_charge")).isEqualTo("1.55");
    }

    /** All of March's bill is deferred on May 1, so nothing is left for its draw. The first 25.86 is May 21's to draw. */
    @Test
    void anEarlierDrawTakesNothingThatAnAgreementAsksForLater() {
        agree("2021-04", 3);
        bill(1);
        AccountMonth april = home.uses("100").billed().account();

        assertThat(april.balance().amountDue()).isEqualTo(Money.dollars("103.43"));
        assertThat(Draw.amountFor(Money.dollars("77.57"), april.ledger().closing(), april.statements(), Money.ZERO))
                .isEqualTo(Money.ZERO);
    }

    /** Nothing is past due on the evening of May 21, and April's bill is from the next day. */
    @Test
    void payingOnTheDayOfANoticeStartsTheStepsAgain() {
        bill(2);
        home.notices.add(new SentNotice(LocalDate.parse("2021-05-21"), 1, "Reminder", Money.dollars("77.57"), null));
        home.paysOn("2021-05-21", "77.57");

        assertThat(listedOn("2021-05-26").notice()).map(SentNotice::step).contains(1);
    }

    /** The statement of July 1 is the second running with something past due. */
    @Test
    void anAgreementStandsUntilTheDateOfTheStatementThatBreaksIt() {
        agree("2021-04", 6);
        bill(4);

        assertThat(listedOn("2021-06-30").notice()).isEmpty();
        assertThat(listedOn("2021-07-01").notice()).isPresent();
    }

    /** Such a statement is flagged, so it often waits for review while a new agreement is made. */
    @Test
    void anAgreementStandsWhileTheStatementThatBreaksItIsUndelivered() {
        agree("2021-04", 6);
        bill(4);
        newestFirst.set(0, new Arrears.Mailed(newestFirst.get(0).statement(), Mailing.NOT_DELIVERED));

        assertThat(listedOn("2021-07-05").notice()).isEmpty();
    }

    /** An agreement from June protects from May, however many months have been run. */
    @Test
    void anAgreementOfALaterMonthDoesNotProtectAnEarlierDay() {
        agree("2021-06", 6);
        bill(4);

        assertThat(listedOn("2021-04-30").notice()).isPresent();
        assertThat(listedOn("2021-05-01").notice()).isEmpty();
    }

    private void chargeOnlyWhatIsCarried() {
        office.market.lateCharge(
                new LateChargeRate(new BigDecimal("2"), Money.ZERO, true, LocalDate.parse("2021-01-01")), true);
    }

    private void agree(String start, int months) {
        home.always(new Program(Program.Kind.INSTALMENTS, YearMonth.parse(start), null, null, null, months, "", ROW));
    }

    private void bill(int months) {
        office.billMonths(months, () -> {
            Statement statement =
                    home.uses("100").billed().account().statements().get(0);
            newestFirst.add(0, new Arrears.Mailed(statement, Mailing.IN_TIME));
        });
    }

    private PastDueAccount listedOn(String day) {
        var arrears = new Arrears(newestFirst, home.input().all(LedgerEntry.class));
        return new NoticeRules(home.input(), office.month().minusMonths(1), arrears, home.notices, LocalDate.parse(day))
                .apply(NoticeStepsTest.STEPS)
                .orElseThrow();
    }
}
