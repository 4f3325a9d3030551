package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Approval;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.ContractQuantity;
import gasbill.billing.account.Correction;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Program;
import gasbill.billing.account.Rebill;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.account.Usage;
import gasbill.billing.flag.CarriedFlags;
import gasbill.billing.month.AccountState;
import gasbill.billing.reference.FileMappings;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountRowsTest {
    private static final Origin ROW = Origin.of("any.csv");
    private static final YearMonth MARCH = YearMonth.of(2021, 3);

    @Test
    void rowsAreOrderedByWhatTheySayAndNotByWhereTheyStand() {
        List<AccountRow> ordered = new ArrayList<>();
        List<IntFunction<AccountRow>> kinds = List.of(
                n -> new ScheduleChange("420", MARCH.atDay(1), MARCH.atDay(n), ROW),
                AccountRowsTest::usage,
                n -> new GasDay(MARCH.atDay(n), Therms.ZERO, null, null, Therms.ZERO, ROW),
                n -> new Payment("P", MARCH.atDay(n), Money.ZERO, ROW),
                n -> new Correction(MARCH.plusMonths(n / 2), "Misread", usage(n)),
                n -> new Approval("code" + n, "", "Checked", "Ada", List.of(), ROW),
                n -> new Program(Program.Kind.AUTOPAY, MARCH.plusMonths(n), null, null, null, 0, "", ROW),
                n -> new ContractQuantity("demand", MARCH.atDay(n), Therms.ZERO, ROW),
                n -> new Rebill(Rebill.Action.REPRICE, MARCH.plusMonths(n), MARCH.plusMonths(n), "", true, "Late", ROW),
                n -> new HistoryRow(MARCH.plusMonths(n), usage(n).period(), Therms.ZERO, null, ROW));
        kinds.forEach(kind -> IntStream.rangeClosed(1, 3).mapToObj(kind).forEach(ordered::add));
        List<AccountRow> reversed = new ArrayList<>(ordered);
        Collections.reverse(reversed);

        AccountInput input = AccountInput.of("A", reversed);
        assertThat(input.rows()).isEqualTo(ordered.subList(0, ordered.size() - 3));
        assertThat(input.history()).isEqualTo(ordered.subList(ordered.size() - 3, ordered.size()));
    }

    @ParameterizedTest
    @CsvSource({
        "WRITE_OFF, 5, false, Debt written off, false",
        "WRITE_OFF, -5, false, Write-off reversed, false",
        "WAIVER, 5, false, Late charge forgiven, false",
        "WAIVER, -5, false, Waiver reversed, false",
        "REFUND, 5, false, Credit refunded, false",
        "REFUND, -5, false, Refund reversed, false",
        "DEPOSIT, 5, false, Deposit asked for, false",
        "DEPOSIT, -5, false, Deposit withdrawn, false",
        "DEPOSIT_RETURN, 5, false, Deposit returned, false",
        "DEPOSIT_RETURN, -5, false, Return of deposit reversed, false",
        "TRANSFER, 5, false, Balance moved to account B, false",
        "TRANSFER, 5, true, Balance moved from account B, true",
        "TRANSFER, -5, true, Credit moved from account B, false"
    })
    void anAdjustmentIsNamedInPlainWords(
            Adjustment.Kind kind, String amount, boolean incoming, String words, boolean bringsDebtIn) {
        Adjustment adjustment = adjustment(kind, amount, "B", incoming);

        assertThat(adjustment.inWords()).isEqualTo(words);
        assertThat(adjustment.bringsDebtIn()).isEqualTo(bringsDebtIn);
    }

    @Test
    void anAdjustmentRepeatsOnlyOneThatMovesTheSameMoneyTheSameWay() {
        Adjustment.Kind kind = Adjustment.Kind.TRANSFER;
        Predicate<LedgerEntry> repeats = adjustment(kind, "5", "B", false)::repeats;

        assertThat(repeats)
                .accepts(adjustment(kind, "5", "B", false))
                .rejects(
                        adjustment(kind, "6", "B", false),
                        adjustment(kind, "5", "C", false),
                        adjustment(kind, "5", "B", true),
                        adjustment(Adjustment.Kind.REFUND, "5", "B", false),
                        new Payment("J", MARCH.atDay(1), Money.dollars("5"), ROW));
    }

    @ParameterizedTest
    @CsvSource({
        "shared_meter, the account has no such hold",
        "repeated_payment, the account has no such hold",
        "missing_usage, no hold with that code can be approved"
    })
    void anApprovalThatMatchesNothingSaysWhy(String code, String why) {
        Approvals approvals =
                Approvals.in(AccountInput.of("A", List.of(new Approval(code, "", "Checked", "Ada", List.of(), ROW))));

        assertThat(approvals.appliedTo(List.of()))
                .singleElement()
                .extracting(Flag::message)
                .asString()
                .contains(why);
    }

    @Test
    void anApprovalClearsOnlyAFlagThatCanBeApproved() {
        var rows = List.of(
                new Approval("repeated_payment", "", "Checked", "Ada", List.of(), ROW),
                new Approval("gap", "", "Checked", "Ada", List.of(), ROW));

        assertThat(Approvals.in(AccountInput.of("A", rows))
                        .appliedTo(List.of(
                                new Flag(FlagKind.REPEATED_PAYMENT, "Twice."), new Flag(FlagKind.GAP, "A gap."))))
                .extracting(Flag::code)
                .containsExactly("gap", "approved", "unused_approval");
    }

    @ParameterizedTest
    @CsvSource({
        "2021-03, 2021-04, ''",
        "2021-03, 2021-05, 2021-05 is not a closed month",
        "2021-02, 2021-04, 2021-02 is before the first month that Gasbill billed"
    })
    void aRebillReachesOnlyOurClosedMonths(YearMonth from, YearMonth through, String fault) {
        var row = new Rebill(Rebill.Action.REPRICE, from, through, "", false, "Late", ROW);

        assertThat(row.faultOfMonths(MARCH, MARCH.plusMonths(2))
                        .map(problem -> problem.message().split("[.,]", 2)[0])
                        .orElse(""))
                .isEqualTo(fault);
        assertThat(row.months()).startsWith(from).endsWith(through);
    }

    @Test
    void aDoubtfulCityIsFlaggedOnTheFirstBillOnly() {
        Office office = new Office("2021-03");
        Customer home = office.customer("410").uses("50");
        AccountInput doubted = home.input()
                .with(new Flag(FlagKind.DOUBTFUL_CITY, "Where?"))
                .with(new Flag(FlagKind.SHARED_METER, "Whose?"));
        AccountState held = office.customer("410").billed().account().state();

        assertThat(CarriedFlags.evenIfHeld(doubted, AccountState.before(office.month(), home.id), FileMappings.NONE))
                .hasSize(2);
        assertThat(CarriedFlags.evenIfHeld(doubted, held, FileMappings.NONE)).hasSize(2);
        assertThat(CarriedFlags.evenIfHeld(doubted, home.billed().account().state(), FileMappings.NONE))
                .extracting(Flag::code)
                .containsExactly("shared_meter");
    }

    private static Usage usage(int day) {
        return new Usage("M", new BillingPeriod(MARCH.atDay(day), MARCH.atDay(day + 1)), false, Therms.ZERO, null, ROW);
    }

    private static Adjustment adjustment(Adjustment.Kind kind, String amount, String other, boolean incoming) {
        return new Adjustment("J", MARCH.atDay(1), kind, Money.dollars(amount), other, incoming, "", ROW);
    }
}
