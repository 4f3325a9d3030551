package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A home is billed 77.57 a month from April 1. March's bill is late, so the statement of May 1 charges 2%, or 1.55. */
class LateChargeWaiversTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @BeforeEach
    void chargeApril() {
        office.market.lateCharge("2021-01-01", "2", "0");
        office.billMonths(2, () -> home.uses("100"));
    }

    @Test
    void aChargeIsStillWorkedOutAgainAfterAMonthWithNone() {
        office.billMonths(1, () -> home.uses("100").pays("156.69"));

        assertThat(home.uses("100").paysOn("2021-04-10", "77.57").billed().entries())
                .containsExactly("payment -77.57", "waiver -1.55");
    }

    /** May's charge was 3.13 on 156.69. Without March's bill and April's charge it is 1.55 on 77.57. */
    @Test
    void aWaivedChargeLowersTheNextOneThatWasChargedOnIt() {
        office.billMonths(1, () -> home.uses("100"));

        assertThat(home.uses("100").paysOn("2021-04-10", "77.57").billed().entries())
                .containsExactly("payment -77.57", "waiver -1.55", "waiver -1.58");
    }

    /** May's 3.13 stands whole, so all of it is waived when both bills turn out to have been paid by May 21. */
    @Test
    void aTypedWaiverGoesToTheChargeOfItsAmountBeforeTheNewest() {
        office.billMonths(1, () -> home.uses("100"));
        office.billMonths(1, () -> home.uses("100").pays("235.84").adjusted(Adjustment.Kind.WAIVER, "1.55"));

        assertThat(home.uses("100").paysOn("2021-05-10", "156.69").billed().entries())
                .containsExactly("payment -156.69", "waiver -3.13");
    }

    @Test
    void aWriteOffDatedBeforeTheDueDateIsNoPaymentOnTime() {
        home.with(Rows.adjustment("J1", LocalDate.parse("2021-04-10"), Adjustment.Kind.WRITE_OFF, "77.57", ""));

        assertThat(home.uses("100").billed().entries()).containsExactly("write_off -77.57");
    }

    @Test
    void aWaiversIdNamesItsStatementAndTheMonthOfTheCharge() {
        Billed may = home.uses("100").paysOn("2021-04-10", "77.57").billed();

        assertThat(may.account().balance().adjustments())
                .extracting(Adjustment::id)
                .containsExactly("2021-05-A1-WV-2021-04");
    }
}
