package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Program;
import gasbill.billing.account.Protection;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A home that never paid its $77.57 for March uses 50 therms a month after that, for $44.03. */
class AgreementsTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @BeforeEach
    void billMarch() {
        office.market.lateCharge("2020-01-01", "2", "0");
        home.uses("100").billed();
    }

    @Test
    void eachStatementAsksForAnInstalmentAndTheLastForWhatIsLeft() {
        agree("2021-04", null, null, 3);

        // A third of $77.57 is $25.86, rounded up.
        Billed april = next("0");
        assertThat(List.of(april.amountDue(), april.pastDue(), april.deferred(), april.balance()))
                .containsExactly("69.89", "0.00", "51.71", "121.60");
        assertThat(next("69.89").amountDue()).isEqualTo("69.89");
        assertThat(next("69.89").amountDue()).isEqualTo("69.88");
        assertThat(next("69.88").amountDue()).isEqualTo("44.03");
    }

    @ParameterizedTest
    @CsvSource({"30, 47.57, 20.00", "500, 0.00, 51.71"})
    void aTypedAmountIsDeferredUpToWhatIsOwed(String amount, String pastDue, String deferred) {
        agree("2021-04", null, amount, 3);
        Billed april = next("0");

        assertThat(april.pastDue()).isEqualTo(pastDue);
        assertThat(april.deferred()).isEqualTo(deferred);
        assertThat(april.lines("late_charge")).isEmpty();
    }

    @Test
    void theSecondStatementRunningWithAnythingPastDueBreaksIt() {
        agree("2021-04", null, null, 6);
        next("0");
        Billed may = next("0");
        assertThat(may.flags()).doesNotContain("agreement_broken");
        assertThat(may.lines("late_charge")).isEmpty();

        Billed june = next("0");
        assertThat(june.flag("agreement_broken")).contains("$51.71", "programs.csv");
        assertThat(june.amountDue()).isEqualTo(june.balance());
    }

    @Test
    void oneLateMonthThatIsMadeUpBreaksNothing() {
        agree("2021-04", null, null, 6);
        next("0");
        next("0");

        // Twice $44.03 and $12.93.
        assertThat(next("113.92").amountDue()).isEqualTo("56.96");
        assertThat(next("0").deferred()).isEqualTo("25.85");
    }

    @Test
    void aNewRowTakesInWhatWasLeft() {
        agree("2021-04", null, null, 3);
        agree("2021-05", null, null, 10);
        next("0");

        // The unpaid $69.89 and the $51.71 that was left are $121.60.
        Billed may = next("0");
        assertThat(may.amountDue()).isEqualTo("56.19");
        assertThat(may.deferred()).isEqualTo("109.44");
    }

    @Test
    void aFinalBillAsksForTheRest() {
        agree("2021-04", null, null, 3);
        next("0");
        home.until("2021-06-01");

        assertThat(next("69.89").amountDue()).isEqualTo("95.74");
    }

    @Test
    void theStatementAfterTheRowsEndAsksForTheRest() {
        agree("2021-04", "2021-04", null, 3);
        next("0");

        assertThat(next("69.89").amountDue()).isEqualTo("95.74");
    }

    @Test
    void aLevelPlanIsAskedForBesideTheInstalment() {
        agree("2021-04", null, null, 3);
        home.joins(Program.Kind.LEVEL_PLAN, "2021-04", null, "60");

        assertThat(next("0").amountDue()).isEqualTo("85.86");
        assertThat(next("85.86").amountDue()).isEqualTo("85.86");
    }

    @Test
    void anAgreementWithNothingOwedIsFlaggedWithItsLine() {
        agree("2021-04", null, null, 3);
        Billed april = next("77.57");

        assertThat(april.flag("nothing_to_defer")).contains("programs.csv, line 2", "or remove it");
        assertThat(april.amountDue()).isEqualTo("44.03");
    }

    /** April's statement is dated May 1. */
    @ParameterizedTest
    @CsvSource({"2021-05-01, , 0.00", "2021-05-01, 50, 0.55", "2021-04-19, , 1.55"})
    void aProtectedAmountDrawsNoLateChargeAndIsStillPastDue(LocalDate end, String amount, String charge) {
        home.always(new Protection(
                Protection.Kind.PLEDGE,
                LocalDate.parse("2021-04-10"),
                end,
                amount == null ? null : Money.of(new BigDecimal(amount)),
                "Agency",
                Origin.of("protections.csv")));
        Billed april = next("0");

        assertThat(april.amount("late_charge")).isEqualTo(charge);
        assertThat(april.pastDue()).isEqualTo("77.57");
    }

    private void agree(String start, String end, String amount, int months) {
        home.always(new Program(
                Program.Kind.INSTALMENTS,
                YearMonth.parse(start),
                end == null ? null : YearMonth.parse(end),
                amount == null ? null : Money.of(new BigDecimal(amount)),
                null,
                months,
                "",
                new Origin("programs.csv", 2)));
    }

    private Billed next(String paid) {
        office.nextMonth();
        return (paid.equals("0") ? home : home.pays(paid)).uses("50").billed();
    }
}
