package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Program;
import gasbill.billing.ledger.Agreement;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.time.YearMonth;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A home never paid its 77.57 for March, and is billed 44.03 a month after that. The late charge is 2%. */
class AgreementEndingsTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").uses("100");

    @BeforeEach
    void chargeForLateness() {
        office.market.lateCharge("2020-01-01", "2", "0");
    }

    @Test
    void statementsNumberTheirInstalmentsAndNameNoAgreementAfterTheLast() {
        agree("2021-04", null, 2);

        assertThat(next().account().statement().agreement())
                .map(Agreement::instalment)
                .contains(1);
        assertThat(next().account().statement().agreement())
                .map(Agreement::instalment)
                .contains(2);
        assertThat(next().account().statement().agreement()).isEmpty();
    }

    @Test
    void aRowThatHasRunItsCourseDoesNotBeginAgain() {
        agree("2021-04", null, 2);
        next();
        next();
        next();

        assertThat(next().deferred()).isEqualTo("0.00");
    }

    /** April's statement asked for 44.03 and 25.86, and 2% of that is 1.40. */
    @Test
    void theStatementAfterTheRowsEndHasALateChargeAgain() {
        agree("2021-04", "2021-04", 3);
        next();

        assertThat(next().amount("late_charge")).isEqualTo("1.40");
    }

    @Test
    void aFinalBillUnderAnAgreementHasNoLateCharge() {
        agree("2021-04", null, 3);
        next();
        home.until("2021-06-01");

        assertThat(next().lines("late_charge")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({", 0.00", "2021-05-01, 1.55"})
    void anAgreementSparesTheStatementBeforeItsStartUnlessThatIsFinal(String serviceEnd, String charge) {
        agree("2021-05", null, 3);
        home.until(serviceEnd);

        assertThat(next().amount("late_charge")).isEqualTo(charge);
    }

    @Test
    void aRowThatNoStatementHasActedOnProtectsUntilItsEnd() {
        agree("2021-04", "2021-05", 3);

        assertThat(Agreement.isComing(home.input(), YearMonth.of(2021, 5), null))
                .isTrue();
        assertThat(Agreement.isComing(home.input(), YearMonth.of(2021, 6), null))
                .isFalse();
    }

    /** 77.57 less 50.00 is all that is owed, and a third of 27.57 is 9.19. */
    @Test
    void aCreditLessensWhatCanBeDeferredAndANewDepositDoesNotAddToIt() {
        home.always(new Program(
                Program.Kind.INSTALMENTS,
                YearMonth.of(2021, 4),
                null,
                Money.dollars("500"),
                null,
                3,
                "",
                Origin.of("programs.csv")));
        office.nextMonth();
        home.adjusted(Adjustment.Kind.WAIVER, "50").adjusted(Adjustment.Kind.DEPOSIT, "200");

        assertThat(home.uses("50").billed().deferred()).isEqualTo("18.38");
    }

    private void agree(String start, String end, int months) {
        home.always(new Program(
                Program.Kind.INSTALMENTS,
                YearMonth.parse(start),
                end == null ? null : YearMonth.parse(end),
                null,
                null,
                months,
                "",
                Origin.of("programs.csv")));
    }

    private Billed next() {
        office.nextMonth();
        return home.uses("50").billed();
    }
}
