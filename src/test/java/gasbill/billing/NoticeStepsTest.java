package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Program;
import gasbill.billing.account.Protection;
import gasbill.billing.ledger.Mailing;
import gasbill.billing.ledger.SentNotice;
import gasbill.billing.notice.Arrears;
import gasbill.billing.notice.NoticeRules;
import gasbill.billing.notice.PastDueAccount;
import gasbill.billing.reference.CreditRules;
import gasbill.billing.reference.NoticeStep;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A home has not paid its 77.57 for March, which was due on Wednesday, April 21. Later bills are the same, dated the 1st
 * and due the 21st. Each step needs $50 and five days, and the second gives seven days to disconnection.
 */
class NoticeStepsTest {
    private static final Origin ROW = new Origin("notice-steps.csv", 2);
    static final CreditRules STEPS = new CreditRules(
            Map.of(),
            Map.of(),
            Map.of(
                    "OR",
                    List.of(
                            new NoticeStep(1, "Reminder", 5, Money.dollars("50"), null, ROW),
                            new NoticeStep(2, "Final notice", 5, Money.dollars("50"), 7, ROW))));

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");
    private final List<Arrears.Mailed> newestFirst = new ArrayList<>();

    @BeforeEach
    void billAMonth() {
        newestFirst.add(
                0, new Arrears.Mailed(home.uses("100").billed().account().statement(), Mailing.IN_TIME));
        office.nextMonth();
    }

    @Test
    void theFirstNoticeWaitsItsDaysFromTheDueDate() {
        assertThat(rulesOn("2021-04-21").apply(STEPS)).isEmpty();
        assertThat(listOn("2021-04-25").notice()).isEmpty();
        assertThat(listOn("2021-04-26").notice())
                .contains(new SentNotice(LocalDate.parse("2021-04-26"), 1, "Reminder", Money.dollars("77.57"), null));
    }

    @Test
    void theNextNoticeWaitsItsDaysFromTheLastAndNoneFollowsTheLastStep() {
        assertThat(stepsOn("2021-04-28", "2021-05-02", "2021-05-03", "2021-05-20"))
                .containsExactly("Reminder", "none", "Final notice", "none");
    }

    @Test
    void theListGivesTheLastNoticeAndItsDayOfDisconnection() {
        stepsOn("2021-04-26", "2021-05-03");

        PastDueAccount listed = listOn("2021-05-04");
        assertThat(listed.notices()).extracting(SentNotice::name).containsExactly("Reminder", "Final notice");
        assertThat(listed.lastNotice()).map(SentNotice::name).contains("Final notice");
        assertThat(listed.disconnectOn()).contains(LocalDate.parse("2021-05-10"));
    }

    /** May 6 is a Thursday. */
    @ParameterizedTest
    @CsvSource({"2021-05-06, 2021-05-13", "2021-05-07, 2021-05-17", "2021-05-09, 2021-05-17", "2021-05-10, 2021-05-17"})
    void aDisconnectionFromFridayToSundayMovesOnToMonday(String given, LocalDate earliest) {
        listOn("2021-04-26");
        assertThat(listOn(given).disconnectOn()).contains(earliest);
    }

    @Test
    void aDisconnectionIsNeverSoonerThanAnEarlierNoticeSaid() {
        LocalDate promised = LocalDate.parse("2021-05-25");
        home.notices.add(new SentNotice(LocalDate.parse("2021-04-26"), 1, "Warning", Money.dollars("77.57"), promised));

        assertThat(listOn("2021-05-03").notice()).map(SentNotice::disconnectOn).contains(promised);
    }

    @Test
    void listingADayAgainOrAnEarlierDayGivesNoFurtherNotice() {
        assertThat(stepsOn("2021-04-28", "2021-04-28", "2021-04-27")).containsExactly("Reminder", "none", "none");
        assertThat(listOn("2021-04-27").notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"27.57, Reminder", "27.58, none"})
    void aStepNeedsItsLeastAmount(String paid, String notice) {
        home.paysOn("2021-04-20", paid);
        assertThat(stepsOn("2021-04-26")).containsExactly(notice);
    }

    @Test
    void payingDownToUnderTheLeastAmountClearsTheRecord() {
        listOn("2021-04-26");
        home.paysOn("2021-04-28", "40");

        PastDueAccount listed = listOn("2021-05-03");
        assertThat(listed.today()).isEqualTo(SentNotice.restartOn(LocalDate.parse("2021-05-03")));
        assertThat(listed.notice()).isEmpty();
        assertThat(listed.lastNotice()).isEmpty();
        assertThat(NoticeRules.openSince(home.notices, LocalDate.parse("2021-05-04")))
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPaymentThatCameBackHasStillStartedTheStepsAgain(boolean onAStatement) {
        listOn("2021-04-26");
        home.paysOn("2021-04-27", "77.57").paysOn("2021-04-29", "-77.57");
        if (onAStatement) {
            billAMonth();
        }

        assertThat(stepsOn("2021-05-03", "2021-05-08")).containsExactly("Reminder", "Final notice");
        assertThat(listOn("2021-05-09").notices())
                .extracting(notice -> notice.date().toString())
                .containsExactly("2021-05-03", "2021-05-08");
    }

    @Test
    void aPaymentThatIsDatedLaterStartsNothingAgain() {
        listOn("2021-04-26");
        billAMonth();
        home.paysOn("2021-05-10", "77.57");

        assertThat(stepsOn("2021-05-03")).containsExactly("Final notice");
    }

    @ParameterizedTest
    @CsvSource({"2022-04-25, Final notice", "2022-04-26, Reminder"})
    void aNoticeThatIsAYearOldIsFollowedByAFirstOne(String day, String notice) {
        assertThat(stepsOn("2021-04-26", day)).containsExactly("Reminder", notice);
    }

    @Test
    void anAccountOutOfServiceIsListedAndGivenNoNotice() {
        home.until("2021-04-20");
        assertThat(stepsOn("2021-04-26")).containsExactly("none");

        home.until(null).since("2021-04-27");
        assertThat(stepsOn("2021-04-26", "2021-04-27")).containsExactly("none", "Reminder");
    }

    @Test
    void anUnreadableRowStopsANoticeSinceItMayBeThePayment() {
        home.withBadRow();
        assertThat(stepsOn("2021-04-26")).containsExactly("none");
    }

    @Test
    void aStateWithoutStepsIsListedAndGivenNoNotice() {
        listOn("2021-04-26");
        home.livesIn("Spokane", "WA");

        assertThat(stepsOn("2021-05-03")).containsExactly("none");
    }

    @Test
    void aNoticeLeavesOutWhatIsPledged() {
        protect("2021-04-22", "2021-04-30", Money.dollars("20"));

        PastDueAccount listed = listOn("2021-04-26");
        assertThat(listed.covered()).hasToString("20.00");
        assertThat(listed.notice()).map(SentNotice::amount).contains(Money.dollars("57.57"));
    }

    @Test
    void aProtectionThatCameAndWentBetweenTwoListsStartsTheStepsAgain() {
        protect("2021-04-28", "2021-04-30", null);
        assertThat(stepsOn("2021-04-26", "2021-05-03")).containsExactly("Reminder", "Reminder");
    }

    /** The statement of May 1 asks for the only instalment, which is due on May 21. */
    @Test
    void anAgreementProtectsUntilItsLastInstalmentHasFallenDue() {
        agreeToOneInstalment();

        assertThat(listOn("2021-05-21").onAgreement()).isTrue();
        assertThat(listOn("2021-05-22").onAgreement()).isFalse();
    }

    @Test
    void anAgreementThatCameAndWentBetweenTwoListsStartsTheStepsAgainOnce() {
        listOn("2021-04-26");
        agreeToOneInstalment();

        assertThat(stepsOn("2021-05-26", "2021-05-31")).containsExactly("Reminder", "Final notice");
    }

    private void agreeToOneInstalment() {
        home.always(new Program(
                Program.Kind.INSTALMENTS, YearMonth.of(2021, 4), null, Money.dollars("10"), null, 1, "", ROW));
        billAMonth();
    }

    private void protect(String start, String end, Money amount) {
        home.always(
                new Protection(Protection.Kind.PLEDGE, LocalDate.parse(start), LocalDate.parse(end), amount, "", ROW));
    }

    /** The name of the notice that each day gives. */
    private List<String> stepsOn(String... days) {
        return Stream.of(days)
                .map(day -> listOn(day).notice().map(SentNotice::name).orElse("none"))
                .toList();
    }

    /** Lists the home, and puts what the day gives on its record. */
    private PastDueAccount listOn(String day) {
        PastDueAccount listed = rulesOn(day).apply(STEPS).orElseThrow();
        if (listed.today() != null) {
            home.notices.add(listed.today());
        }
        return listed;
    }

    private NoticeRules rulesOn(String day) {
        var arrears = new Arrears(newestFirst, home.input().all(LedgerEntry.class));
        return new NoticeRules(
                home.input(), office.month().minusMonths(1), arrears, List.copyOf(home.notices), LocalDate.parse(day));
    }
}
