package gasbill.billing;

import static gasbill.billing.Rows.present;
import static gasbill.billing.Rows.read;
import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Address;
import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Approval;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.Charge;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.MailingAddress;
import gasbill.billing.account.Payment;
import gasbill.billing.account.PostalCodes;
import gasbill.billing.account.Program;
import gasbill.billing.account.Protection;
import gasbill.billing.account.Usage;
import gasbill.billing.crossaccount.AccountLink;
import gasbill.billing.crossaccount.ZipTaxes;
import gasbill.billing.flag.RowChecks;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows that do not fit their account, and what a month keeps of an account's rows. */
class AccountFilesTest {
    private static final YearMonth MARCH = YearMonth.of(2021, 3);

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @Test
    void aPoolHasNoReadAndNoServiceToCancelButMayBeRepriced() {
        Customer pool = office.pool("P");

        assertThat(faultsOf(pool.with(present("M", "2021-03-15", 10)))).containsExactly("usage_for_pool");
        assertThat(faultsOf(pool.clearMonth().cancels("2021-02", "2021-02"))).containsExactly("usage_for_pool");
        assertThat(faultsOf(pool.clearMonth().reprices("2021-02", "2021-02"))).isEmpty();
    }

    @Test
    void anUnknownIdIsReportedAtItsUsageRow() {
        home.unlisted().movesTo("420", "2021-03-01").reads("M", 0, 10);

        assertThat(home.billed().exception("unknown_account")).startsWith("usage.csv");
    }

    @Test
    void anUnknownIdWithAFaultyRowHasMoreThanMoney() {
        AccountInput paid = home.unlisted().pays("10").input();
        Problem unknown = RowChecks.unknownAccount(paid, "").orElseThrow();

        assertThat(RowChecks.hasOnlyMoney(paid.withProblems(List.of(unknown)))).isTrue();
        assertThat(RowChecks.hasOnlyMoney(home.withBadRow().input())).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"INSTALMENTS, 2021-03, 1", "INSTALMENTS, 2021-04, 0", "AUTOPAY, 2021-03, 0"})
    void twoAgreementsClashOnlyIfTheyStartInOneMonth(Program.Kind kind, String second, int faults) {
        home.joins(kind, "2021-03", null, null).joins(kind, second, null, null);

        assertThat(faultsOf(home)).hasSize(faults).allMatch("duplicate_program"::equals);
    }

    @Test
    void aNewCustomerOfAnIdHasOnlyTheBillsAndProtectionsSinceItsStart() {
        AccountInput input = home.since("2021-02-01")
                .history("2021-01", "2021-02", "50")
                .with(dispute("2021-01-31"))
                .with(dispute("2021-02-01"))
                .input();

        AccountInput reused = input.replacing(
                Account.class, List.of(input.account().orElseThrow().afterStatementsToOthers(1)));

        assertThat(reused.history()).extracting(HistoryRow::month).containsExactly(YearMonth.of(2021, 2));
        assertThat(reused.all(Protection.class)).containsExactly(dispute("2021-02-01"));
    }

    @ParameterizedTest
    @CsvSource({"2020-02, 2021-02", "2020-03, 2021-03"})
    void aMonthKeepsTheHistoryOfTheTwelveBeforeIt(String first, String last) {
        assertThat(home.history(first, last, "50").input().withHistoryFor(MARCH).history())
                .extracting(HistoryRow::month)
                .hasSize(12)
                .startsWith(YearMonth.of(2020, 3))
                .endsWith(YearMonth.of(2021, 2));
    }

    @Test
    void historyFromElsewhereOnlyFillsTheMonthsThatAreLacking() {
        AccountInput own = home.history("2021-02", "2021-02", "50").input();
        AccountInput other = home.history("2021-01", "2021-02", "70").input();

        assertThat(own.withHistoryFrom(other, MARCH).history())
                .extracting(row -> row.month() + " " + row.therms())
                .containsExactly("2021-01 70", "2021-02 50");
    }

    @Test
    void aBillKeepsItsUsageAndLeavesPaymentsToTheLedger() {
        AccountInput kept = home.reads("M", 0, 50).pays("10").input().forBill(false);

        assertThat(kept.all(Usage.class)).hasSize(1);
        assertThat(kept.all(Payment.class)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"OR, '', ''", "ON, '', is not a US state", "'', U.K., is too short", "'', U.A.E., ''"})
    void aDoubtfulStateOrCountryIsFlaggedAndStillPrinted(String state, String country, String doubt) {
        var address = new MailingAddress("", "2 High St", "Salem", state, "97301", country);

        assertThat(address.flag().map(Flag::message).stream())
                .hasSize(doubt.isEmpty() ? 0 : 1)
                .allMatch(message -> message.contains("printed as it was given") && message.contains(doubt));
    }

    @Test
    void aPartOfAMailingAddressMayHaveTwoHundredCharacters() {
        assertThat(new MailingAddress("x".repeat(200), "", "", "", "", "").flag())
                .isEmpty();
        assertThat(new MailingAddress("x".repeat(201), "", "", "", "", "")
                        .flag()
                        .orElseThrow()
                        .message())
                .contains("mail_name is longer than 200 characters");
    }

    @Test
    void anApprovalFromTheSiteThatMatchesNothingIsNotFlagged() {
        home.reads("M", 0, 50).with(Approval.ofHold("shared_meter", "M", "Meter M is shared.", "Checked", "Ada"));

        assertThat(home.billed().flags()).isEmpty();
    }

    @Test
    void aFlagWhoseApprovalHasLapsedSaysSo() {
        var row = new Approval(
                "repeated_payment", "", "Checked", "Ada", List.of("$10 came twice"), Origin.of("approvals.csv"));

        assertThat(Approvals.of(List.of(row))
                        .appliedTo(List.of(new Flag(FlagKind.REPEATED_PAYMENT, "$20 came twice."))))
                .singleElement()
                .extracting(Flag::message)
                .asString()
                .contains("was for other figures ($10 came twice)");
    }

    @Test
    void beforeServiceBeginsItsRowsWaitAndEarlierGasIsHeld() {
        home.since("2021-04-05");

        assertThat(home.uses("2021-04-05", "2021-04-08", "5")
                        .isCharged("10")
                        .billed()
                        .totals())
                .isEmpty();
        assertThat(home.clearMonth().uses("50").billed().exception("outside_service"))
                .contains("from 2021-04-05");
    }

    @Test
    void aReadThatWaitedDoesNotStandInForTheNextMonths() {
        home.reads("M", 1000, 1050);
        office.issue();
        home.with(read("M", "2021-03-15", "2021-03-20", 1050, 1060));
        office.run();
        office.nextMonth();

        assertThat(home.billed().exception("missing_usage")).contains("no usage row. Add one, or");
    }

    @Test
    void aPoolIdMakesNoMemberOfAnAccountOnSales() {
        home.inPool("P").uses("50").billed();

        assertThat(office.links(MARCH, AccountLink.Kind.MEMBER)).isEmpty();
    }

    @Test
    void anAccountIsMailedElsewhereOnlyIfItsMailingAddressCanBeUsed() {
        home.mailedTo(new MailingAddress("", "2 High St", "Salem", "OR", "97301", ""));
        assertThat(home.input().account().orElseThrow().isMailedElsewhere()).isTrue();

        home.mailedTo(new MailingAddress("", "2 High St", "", "OR", "97301", ""));
        assertThat(home.input().account().orElseThrow().isMailedElsewhere()).isFalse();
    }

    @Test
    void aZipCodeIsCountedWithoutItsLastFourDigits() {
        assertThat(ZipTaxes.zipOf(new Address("Ada Example", "2 High St", "Salem", "OR", "97301-1234")))
                .isEqualTo("97301");
    }

    @Test
    void aRebillThatNamesAnUnknownIdIsAFaultAndOneForEveryoneIsNot() {
        assertThat(faultsOf(home.unlisted().isRepricedOn("", "2021-02"))).isEmpty();
        assertThat(faultsOf(home.reprices("2021-02", "2021-02"))).containsExactly("unknown_account");
    }

    @Test
    void theOldSystemsBillForTheMonthInHandIsNoPastBill() {
        assertThat(home.history("2021-03", "2021-03", "70").uses("50").billed().gas())
                .containsExactly("service 2021-03 50");
    }

    @ParameterizedTest
    @CsvSource({"0070, 70", "70, 70", "000, 0"})
    void aPaymentsIdCountsWithoutItsLeadingZeros(String id, String key) {
        assertThat(Rows.payment(id, "2021-03-10", "10").key()).isEqualTo(key);
    }

    @Test
    void aChargeOrAdjustmentIsTheSameRowWhereverItStandsButNotWithOtherFigures() {
        var fee = new Charge("Telemetry", dollars("10"), new Origin("charges.csv", 2));
        Adjustment refund = Rows.adjustment("J1", MARCH.atDay(5), Adjustment.Kind.REFUND, "10", "");

        assertThat(fee.isSameRowAs(new Charge("Telemetry", dollars("10"), new Origin("charges.csv", 9))))
                .isTrue();
        assertThat(fee.isSameRowAs(new Charge("Telemetry", dollars("11"), fee.origin())))
                .isFalse();
        assertThat(refund.isSameRowAs(Rows.adjustment("J2", MARCH.atDay(5), Adjustment.Kind.REFUND, "10", "")))
                .isFalse();
    }

    @Test
    void aTerritoryIsAStateToThePostalService() {
        assertThat(PostalCodes.ofState("Puerto Rico")).contains("PR");
    }

    @Test
    void aProtectionOfAnUnknownIdIsNoFault() {
        assertThat(faultsOf(home.unlisted().with(dispute("2021-03-01")))).isEmpty();
    }

    private List<String> faultsOf(Customer customer) {
        return Lists.map(RowChecks.of(customer.input(), office.market.book()), Problem::code);
    }

    private static Protection dispute(String start) {
        return new Protection(
                Protection.Kind.DISPUTE,
                LocalDate.parse(start),
                LocalDate.parse("2021-12-31"),
                null,
                "",
                Origin.of("protections.csv"));
    }
}
