package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The giver is billed 77.57 on April 1 and 44.03 on May 1, and its debt is moved on May 20. Ages are as of June 1. */
class TransferTest {
    private final Office office = new Office("2021-03");
    private final Customer giver = office.customer("410").until("2021-05-01");
    private final Customer receiver = office.customer("410").since("2021-07-01");

    @BeforeEach
    void billTwoMonths() {
        giver.uses("100");
        office.nextMonth();
        giver.uses("50");
        office.nextMonth();
    }

    @Test
    void theOldestDebtMovesFirst() {
        giver.transfers("100.00", receiver);

        assertThat(receiver.billed().aging()).containsExactly("DAYS_31_60 22.43", "DAYS_61_90 77.57");
        assertThat(giver.billed().aging()).containsExactly("DAYS_31_60 21.60");
        assertThat(office.journal()).isEmpty();
    }

    @Test
    void anythingBeyondTheDebtIsDatedAsGiven() {
        giver.transfers("131.60", receiver);

        assertThat(receiver.billed().aging()).containsExactly("CURRENT 10.00", "DAYS_31_60 44.03", "DAYS_61_90 77.57");
    }

    @Test
    void whatTheGiverHadPaidDoesNotMove() {
        giver.pays("77.57").transfers("44.03", receiver);

        assertThat(receiver.billed().aging()).containsExactly("DAYS_31_60 44.03");
    }

    @Test
    void theDebtGoesOnAgingWhereItNowIs() {
        giver.transfers("121.60", receiver);
        office.nextMonth();

        assertThat(receiver.billed().aging()).containsExactly("DAYS_61_90 44.03", "OVER_90 77.57");
    }

    @Test
    void aDebtThatIsPassedOnKeepsItsAge() {
        Customer third = office.customer("410").since("2021-07-01");
        giver.transfers("77.57", receiver);
        office.nextMonth();
        receiver.transfers("77.57", third);

        assertThat(third.billed().aging()).containsExactly("OVER_90 77.57");
    }
}
