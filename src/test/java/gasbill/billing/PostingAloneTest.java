package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Program;
import gasbill.billing.month.AccountState;
import gasbill.billing.value.Origin;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

/** When a day's entries can post to April's draft without the account being rated again. */
class PostingAloneTest {
    private static final LedgerEntry PAYMENT = Rows.payment("P1", "2021-04-10", "20");

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").uses("50");

    @Test
    void aPaymentOnAnOrdinaryAccountPostsAlone() {
        assertThat(postsAlone(PAYMENT)).isTrue();
    }

    @Test
    void aNewDepositDoesNot() {
        assertThat(postsAlone(Rows.adjustment("J1", LocalDate.parse("2021-04-10"), Adjustment.Kind.DEPOSIT, "200", "")))
                .isFalse();
    }

    @Test
    void aPaymentDoesNotWhileADepositIsHeld() {
        home.openingDeposit("200", "2021-01-01");
        assertThat(postsAlone(PAYMENT)).isFalse();
    }

    @Test
    void aPaymentDoesNotUnderAnAgreement() {
        home.always(new Program(
                Program.Kind.INSTALMENTS, YearMonth.of(2021, 4), null, null, null, 3, "", Origin.of("programs.csv")));
        assertThat(postsAlone(PAYMENT)).isFalse();
    }

    private boolean postsAlone(LedgerEntry entry) {
        AccountState march = home.billed().account().state();
        office.nextMonth();
        return Biller.canPostAlone(home.uses("50").billed().account(), List.of(entry), march);
    }
}
