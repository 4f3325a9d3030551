package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Opening;
import gasbill.billing.account.Program;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpeningFiguresTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").uses("50");

    @ParameterizedTest
    @CsvSource({"-125, -210, 170.00, -250.97", "240, 240, 85.00, 199.03"})
    void aPlanGoesOnFromWhatItHadDeferred(String balance, String deferred, String due, String nowDeferred) {
        Billed march = home.opening(balance, parts(deferred, null, "0", "0"))
                .joins(Program.Kind.LEVEL_PLAN, "2020-09", null, "85")
                .billed();

        assertThat(march.amountDue()).isEqualTo(due);
        assertThat(march.deferred()).isEqualTo(nowDeferred);
        assertThat(march.pastDue()).isEqualTo("0.00");
    }

    @ParameterizedTest
    @CsvSource({"2021-03-31, 280.00, 5.60", "2021-04-01, 130.00, 2.60", ", 130.00, 2.60"})
    void theAgedPartsArePastDueAndSoIsTheRestAfterItsDueDate(String dueDate, String pastDue, String late) {
        office.market.lateCharge("2021-01-01", "2", "0");
        Billed march =
                home.opening("300", parts("0", dueDate, "100", "50")).pays("20").billed();

        assertThat(march.pastDue()).isEqualTo(pastDue);
        assertThat(march.amount("late_charge")).isEqualTo(late);
    }

    @Test
    void eachPartKeepsItsAgeAndFollowsTheRowUntilTheFirstStatement() {
        home.opening("300", parts("0", null, "100", "50")).withBadRow();

        assertThat(home.billed().aging()).containsExactly("DAYS_31_60 150.00", "DAYS_61_90 100.00", "OVER_90 50.00");
        office.nextMonth();
        assertThat(home.opening("300", parts("0", null, "0", "50"))
                        .uses("50")
                        .billed()
                        .aging())
                .containsExactly("CURRENT 44.03", "DAYS_61_90 250.00", "OVER_90 50.00");
    }

    @ParameterizedTest
    @CsvSource({"100, 0, 60, 50", "100, 60, 50, 0", "0, 240, 0, 0", "100, 0, -5, 0"})
    void partsThatExceedTheWholeHoldTheAccount(String balance, String deferred, String days31To60, String over90) {
        assertThat(home.opening(balance, parts(deferred, null, days31To60, over90))
                        .billed()
                        .exception("bad_opening"))
                .startsWith("accounts.csv, line 2");
    }

    @Test
    void afterTheFirstStatementTheFiguresAreNotRead() {
        office.nextMonth();

        assertThat(home.opening("0", parts("240", null, "10", "0"))
                        .uses("50")
                        .billed()
                        .amountDue())
                .isEqualTo("88.06");
    }

    private static Opening.Parts parts(String deferred, String dueDate, String days31To60, String over90) {
        return new Opening.Parts(
                Money.dollars(deferred),
                dueDate == null ? null : LocalDate.parse(dueDate),
                Money.dollars(days31To60),
                Money.ZERO,
                Money.dollars(over90));
    }
}
