package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Correction;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.MailingAddress;
import gasbill.billing.account.Program;
import gasbill.billing.account.Usage;
import gasbill.billing.issue.ArrivalsAfterIssue;
import gasbill.billing.ledger.Statement;
import gasbill.billing.reference.DailyInput;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is a change to an issued statement, and what only waits for the next. 50 therms cost 44.03, and 100 cost 77.57. */
class ArrivalsAfterIssueTest {
    private static final String CHANGED = "changed_after_issue";

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @Test
    void aLaterReadWaitsWithItsOwnGasDays() {
        home.uses("2021-02-20", "2021-03-20", "50");
        office.issue();
        Billed billed = home.uses("2021-03-20", "2021-03-22", "5").billed();

        assertThat(billed.flags()).isEmpty();
        assertThat(Lists.only(GasDay.class, billed.account().arrived()))
                .extracting(day -> day.day().toString())
                .containsExactly("2021-03-20", "2021-03-21");
    }

    @Test
    void aLaterReadThatLeavesAGapIsAChange() {
        home.with(Rows.read("M1", "2021-02-15", "2021-03-15", 0, 50));
        office.issue();
        Billed billed =
                home.with(Rows.read("M1", "2021-03-18", "2021-03-25", 50, 60)).billed();

        assertThat(billed.flags()).contains(CHANGED);
        assertThat(billed.account().arrived()).isEmpty();
    }

    @Test
    void aSecondMeterForTheSameDaysIsAChange() {
        home.with(Rows.read("M1", "2021-02-15", "2021-03-15", 0, 50));
        office.issue();

        assertThat(home.with(Rows.read("M2", "2021-02-15", "2021-03-15", 0, 50))
                        .billed()
                        .flag(CHANGED))
                .contains("restate the usage");
    }

    @Test
    void aFirstReadWaitsIfTheIssuedStatementHadOnlyACharge() {
        home.since("2021-03-25").isCharged("10.00");
        office.issue();
        Usage first = Rows.read("M1", "2021-03-25", "2021-03-31", 0, 10);
        Billed billed = home.with(first).billed();

        assertThat(billed.totals()).containsExactly("2021-03-A1-OT 10.00");
        assertThat(billed.account().arrived()).hasSize(1);
    }

    @Test
    void movingOutOnTheDayOfTheBillsReadIsNoChangeToItsLevelPlan() {
        home.uses("50").joins(Program.Kind.LEVEL_PLAN, "2021-03", null, "30");
        office.issue();

        assertThat(home.until("2021-04-01").billed().flags()).isEmpty();
    }

    @Test
    void stayingOnAfterAFinalBillIsNoChangeToIt() {
        home.uses("50").until("2021-04-01");
        office.issue();

        assertThat(home.until("2021-04-20").billed().flags()).isEmpty();
    }

    @Test
    void otherReadsForTheSameGasAreFlagged() {
        home.reads("M1", 0, 50);
        office.issue();

        assertThat(home.without(Usage.class).reads("M1", 100, 150).billed().flag(CHANGED))
                .contains("Its reads have changed, though not its charges. In 2021-04, restate them");
    }

    @Test
    void aNewMailingAddressIsFlagged() {
        home.uses("50");
        office.issue();
        home.mailedTo(new MailingAddress("", "PO Box 7", "Salem", "OR", "97301", ""));

        assertThat(home.billed().flag(CHANGED))
                .contains("was the service address, and is now Ada Example, PO Box 7, Salem, OR 97301.");
    }

    @Test
    void anAccountWhoseRowCannotBeReadIsNotSaidToHaveLeft() {
        home.uses("50");
        office.issue();

        assertThat(home.unlisted().withBadRow().billed().flag(CHANGED))
                .contains("would now hold the account as bad_number", "Unreadable).");
    }

    @Test
    void eachWithdrawnEntryIsNamedByItsKind() {
        home.uses("50").pays("20").adjusted(Adjustment.Kind.WAIVER, "1");
        office.issue();

        assertThat(home.without(LedgerEntry.class).billed().flag(CHANGED))
                .contains("payment P1 of $20.00", "adjustment J2 of $1.00");
    }

    @Test
    void aWithdrawnCorrectionIsNotPutRightByRepricing() {
        home.uses("100");
        office.nextMonth();
        home.uses("100").corrects("2021-03", "50");
        office.issue();

        assertThat(home.without(Correction.class).billed().flag(CHANGED))
                .contains("a difference of $33.54. In 2021-05, give any correction or rebill again");
    }

    /** A third of March's 77.57 is 25.86, which leaves 51.71. */
    @Test
    void anAgreementThatWouldHaveDeferredPartOfItIsFlagged() {
        home.uses("100");
        office.nextMonth();
        home.uses("100");
        office.issue();
        home.always(new Program(
                Program.Kind.INSTALMENTS, office.month(), null, null, null, 3, "", Origin.of("programs.csv")));

        assertThat(home.billed().flag(CHANGED)).contains("deferred $0.00, and would now defer $51.71");
    }

    @Test
    void aChangedStatementIsLookedAtAgainWhenAnEntryComes() {
        home.uses("50");
        office.issue();

        assertThat(office.consultedBy(home)).isEmpty();
        assertThat(office.consultedBy(home.named("Bo Other"))).containsExactly(DailyInput.ENTRIES);
    }

    @Test
    void aChangedStatementKeepsTodaysFindingsAboutEntriesAndNoOthersOfToday() {
        Statement issued = home.uses("50").billed().account().statement();
        var repeated = new Flag(FlagKind.REPEATED_PAYMENT, "Payment P1 was posted only once.");
        var change = new Flag(FlagKind.CHANGED_AFTER_ISSUE, "The statement was issued, so it stands.");
        List<Flag> today = List.of(repeated, new Flag(FlagKind.UNUSABLE_MAILING_ADDRESS, "mail_zip is empty."));
        var input = new AccountInput(home.id, home.input().rows(), List.of(), today, null);

        assertThat(new ArrivalsAfterIssue(issued, input).flagsWith(List.of(), change))
                .containsExactly(repeated, change);
    }

    @ParameterizedTest
    @CsvSource({"AUTOPAY, true", "PAPERLESS, true", "LATE_EXEMPT, false"})
    void howACustomerPaysAndIsReachedFollowsTheInputAtOnce(Program.Kind kind, boolean atOnce) {
        home.uses("50");
        office.issue();
        AccountInput standing =
                home.joins(kind, "2021-03", null, null).billed().account().standing();

        assertThat(standing.isIn(kind, office.month())).isEqualTo(atOnce);
    }

    @Test
    void theIssuedStatementIsNotDrawnFromANewCustomerOfTheId() {
        home.uses("50");
        office.issue();
        home.named("Ben Example").since("2021-04-01").joins(Program.Kind.AUTOPAY, "2021-03", null, null);

        assertThat(home.billed().account().standing().all(Program.class)).isEmpty();
    }

    /** April was estimated up to May 1. */
    @Test
    void aReadThatGoesBeyondAnIssuedEstimateWaitsThoughItStartsWhereThatDid() {
        office.market.estimatesMissedReads();
        home.with(Rows.read("M1", "2021-03-01", "2021-04-01", 0, 62));
        office.nextMonth();
        office.issue();
        Billed billed =
                home.with(Rows.read("M1", "2021-04-01", "2021-05-03", 62, 130)).billed();

        assertThat(billed.flags()).doesNotContain(CHANGED);
        assertThat(billed.account().arrived()).hasSize(1);
    }
}
