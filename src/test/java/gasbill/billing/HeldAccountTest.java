package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.AccountInput;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds an account, and what becomes of the month that it missed. */
class HeldAccountTest {
    private final Office office = new Office("2021-03");

    @ParameterizedTest
    @CsvSource({
        "2021-02-28,, HELD",
        "2021-03-01,, IDLE",
        "2021-04-01,, IDLE",
        "2020-01-01, 2021-03-01, IDLE",
        "2020-01-01, 2021-03-02, HELD"
    })
    void usageIsDueFromTheMonthAfterServiceBegins(String since, String until, Bill.Status status) {
        assertThat(office.customer("410").since(since).until(until).billed().status())
                .isEqualTo(status);
    }

    @Test
    void usageIsDueUntilABillReachesTheEndOfService() {
        Customer done = office.customer("410").until("2021-03-20").uses("2021-02-20", "2021-03-20", "47");
        Customer owing = office.customer("410").until("2021-03-21").uses("2021-02-20", "2021-03-20", "47");
        office.nextMonth();

        assertThat(done.billed().status()).isEqualTo(Bill.Status.IDLE);
        assertThat(owing.billed().exception("missing_usage")).startsWith("2021-04/usage.csv: ");
    }

    @ParameterizedTest
    @CsvSource({"2021-03-11, overlapping_usage", "2021-03-13, usage_gap"})
    void rowsOfOneMonthMustAdjoin(String from, String code) {
        Customer home =
                office.customer("410").uses("2021-03-01", "2021-03-12", "17").uses(from, "2021-04-01", "30");

        assertThat(home.billed().exception(code))
                .startsWith("usage.csv, line 3")
                .contains("usage.csv, line 2");
        assertThat(home.billed().account().problems().get(0).text().wording()).doesNotContain("line");
    }

    @Test
    void aDayIsNeverBilledTwice() {
        Customer home = office.customer("410").history("2021-02", "2021-02", "47");

        assertThat(home.uses("2021-02-28", "2021-04-01", "47").billed().exception("already_billed"))
                .contains("billed in 2021-02");
        home.clearMonth().uses("47");
        office.nextMonth();
        assertThat(home.uses("2021-03-31", "2021-05-01", "47").billed().exception("already_billed"))
                .contains("billed in 2021-03");
    }

    @ParameterizedTest
    @CsvSource({"2021-04-01,", "2020-01-01, 2021-03-01"})
    void aPeriodWhollyOutsideServiceIsHeld(String since, String until) {
        assertThat(office.customer("410")
                        .since(since)
                        .until(until)
                        .uses("47")
                        .billed()
                        .exception("outside_service"))
                .contains("(from " + since + (until == null ? ")" : " to " + until + ")"));
    }

    @Test
    void anUnknownAccountIsHeldUnlessItHasOnlyHistory() {
        assertThat(office.customer("410")
                        .unlisted()
                        .pays("5.00")
                        .uses("47")
                        .billed()
                        .exception("unknown_account"))
                .startsWith("usage.csv");
        assertThat(office.customer("410")
                        .unlisted()
                        .history("2021-02", "2021-02", "47")
                        .billed()
                        .status())
                .isEqualTo(Bill.Status.IDLE);
    }

    @Test
    void aScheduleMustBeInTheBookAndInTheAccountsState() {
        assertThat(office.customer("999").uses("47").billed().exception("unknown_schedule"))
                .startsWith("accounts.csv");
        assertThat(office.customer("410")
                        .movesTo("999", "2030-01-01")
                        .uses("47")
                        .billed()
                        .exception("unknown_schedule"))
                .startsWith("schedule-changes.csv");
        assertThat(office.customer("410")
                        .livesIn("Mill Town", "WA")
                        .uses("47")
                        .billed()
                        .exception("schedule_of_another_state"))
                .contains("is for OR");
        assertThat(office.customer("410")
                        .movesTo("122", "2030-01-01")
                        .uses("47")
                        .billed()
                        .exception("schedule_of_another_state"))
                .contains("is for WA");
    }

    @Test
    void aRowGivenTwiceIsHeld() {
        Customer twice = office.customer("410").uses("47");
        Customer changed = office.customer("410")
                .movesTo("420", "2021-01-01")
                .movesTo("424", "2021-01-01")
                .uses("47");
        Customer old =
                office.customer("410").history("2021-01", "2021-02", "47").uses("47");

        assertThat(twice.with(twice.input().account().orElseThrow()).billed().exception("duplicate_account"))
                .contains("Id A1");
        assertThat(changed.billed().exception("duplicate_change")).contains("line 3", "2021-01-01", "line 2");
        assertThat(old.with(old.input().history().get(1)).billed().exception("duplicate_history"))
                .contains("2021-02");
    }

    @Test
    void aPoolHasNoMeter() {
        assertThat(office.pool("P").uses("47").billed().exception("usage_for_pool"))
                .startsWith("usage.csv");
        office.nextMonth();
        assertThat(office.pool("Q").corrects("2021-03", "47").billed().exception("usage_for_pool"))
                .startsWith("corrections.csv");
    }

    @Test
    void anAmountBeyondAllReasonIsHeld() {
        assertThat(office.customer("410")
                        .with(Rows.usage(Rows.wholeOf(office.month()), "1e30", 7))
                        .billed()
                        .exception("amount_too_large"))
                .startsWith("usage.csv, line 7");
    }

    @Test
    void aBadRowIsReportedBeforeWhatMayFollowFromIt() {
        assertThat(office.customer("410")
                        .withBadRow()
                        .corrects("2021-03", "47")
                        .billed()
                        .exception("bad_number"))
                .isEqualTo("payments.csv, line 9: Unreadable.");
    }

    @Test
    void aHeldAccountIsListedUnderTheScheduleOfItsUsage() {
        Customer shop = office.customer("410").movesTo("420", "2021-03-01").withBadRow();

        assertThat(shop.billed().bill().rated().schedule()).isEqualTo("420");
        assertThat(shop.uses("2021-02-20", "2021-03-20", "47")
                        .billed()
                        .bill()
                        .rated()
                        .schedule())
                .isEqualTo("410");
    }

    @ParameterizedTest
    @CsvSource({
        "2021-03/payments.csv, bad_number,        true",
        "2021-03/Payments.xlsx, payment_id_reused, true",
        "2021-03/charges.csv,  bad_number,        true",
        "2021-03/payments.csv, unknown_account,   false",
        "2021-03/usage.csv,    bad_number,        false"
    })
    void moneyInABadRowOfAClosedMonthIsFlaggedInTheNext(String file, String code, boolean flagged) {
        var biller = new Biller(office.market.reference(office.month(), LocalDate.parse("2021-04-01")), office);
        AccountInput sound = office.customer("410").uses("47").input();
        var problem = new Problem(ProblemKind.ofCode(code), new Origin(file, 7), "Unreadable.");
        var faulty = new AccountInput(sound.id(), sound.rows(), List.of(problem), List.of(), null);
        AccountState held = firstMonthOf(faulty, biller).state();

        assertThat(List.of(sound, faulty))
                .allSatisfy(next -> assertThat(
                                biller.bill(next, held, CrossAccountData.NONE).flags())
                        .filteredOn(flag -> flag.code().equals("row_not_posted")
                                && flag.message().startsWith(file + ", line 7"))
                        .hasSize(flagged ? 1 : 0));
    }

    @Test
    void moneyPaidToAnUnknownIdIsFlaggedEveryMonthAfter() {
        var biller = new Biller(office.market.reference(office.month(), LocalDate.parse("2021-04-01")), office);
        AccountInput paid = office.customer("410").unlisted().pays("5.00").input();
        AccountInput used = office.customer("410").unlisted().uses("47").input();
        AccountInput nothing = AccountInput.of(paid.id(), List.of());

        AccountState next = biller.bill(nothing, firstMonthOf(paid, biller).state(), CrossAccountData.NONE)
                .state();

        assertThat(biller.bill(nothing, next, CrossAccountData.NONE).flags())
                .singleElement()
                .satisfies(flag ->
                        assertThat(flag.code() + flag.message()).startsWith("payment_without_account$5.00 was paid"));
        assertThat(biller.bill(nothing, firstMonthOf(used, biller).state(), CrossAccountData.NONE)
                        .flags())
                .isEmpty();
    }

    @Test
    void whatReadingTheInputFoundStaysWithTheBill() {
        var biller = new Biller(office.market.reference(office.month(), LocalDate.parse("2021-04-01")), office);
        var flag = new Flag(FlagKind.UNPRINTABLE_LETTER, "Look.");
        var problem = new Problem(ProblemKind.BAD_NUMBER, Origin.of("usage.csv"), "Unreadable.");
        AccountInput input = office.customer("410").uses("47").input().with(flag);
        var unreadable = new AccountInput(input.id(), input.rows(), List.of(problem), input.flags(), null);

        assertThat(firstMonthOf(input, biller).flags()).containsExactly(flag);
        assertThat(firstMonthOf(unreadable, biller))
                .returns(List.of(flag), AccountMonth::flags)
                .returns(List.of(problem), AccountMonth::problems);
    }

    @ParameterizedTest
    @CsvSource({"2021-04-01, false", "2021-04-02, true"})
    void aMissedMonthIsFlaggedUnlessTheNextPeriodReachesBackOverIt(String from, boolean flagged) {
        Customer home = office.customer("410").uses("47");
        office.skipTo("2021-05");

        assertThat(home.uses(from, "2021-06-01", "94").billed().flags())
                .isEqualTo(flagged ? List.of("gap", "unbilled_month") : List.of());
    }

    @Test
    void aMissedMonthStaysFlaggedOnLaterBills() {
        Customer home = office.customer("410");
        office.nextMonth();
        home.uses("47");
        office.nextMonth();

        assertThat(home.uses("47").billed().flag("unbilled_month"))
                .contains("Held in 2021-03", "Bill it in corrections.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "2020-03-01, 2021-03-01, false",
        "2020-03-01, 2021-03-02, true",
        "2021-03-10, 2021-03-10, false",
        "2021-03-10, 2021-03-11, true"
    })
    void aFirstBillCoversAMissedMonthFromItsFirstDayOfService(String since, String from, boolean flagged) {
        Customer home = office.customer("410").since(since).withBadRow();
        office.nextMonth();

        assertThat(home.uses(from, "2021-05-01", "94").billed().flags().contains("unbilled_month"))
                .isEqualTo(flagged);
    }

    @Test
    void aClosedAccountHeldForABadPaymentHasMissedNoBill() {
        Customer closed = office.customer("410").until("2021-02-01").withBadRow();
        Customer unopened = office.customer("410").since("2021-06-01").withBadRow();
        office.nextMonth();

        assertThat(closed.billed().flags()).isEmpty();
        assertThat(unopened.billed().flags()).isEmpty();
    }

    private AccountMonth firstMonthOf(AccountInput input, Biller biller) {
        return biller.bill(input, AccountState.before(office.month(), input.id()), CrossAccountData.NONE);
    }
}
