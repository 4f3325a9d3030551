package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Usage;
import gasbill.billing.result.Bill;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ApprovalLapseTest {
    private static final String HOLD = "read_does_not_follow";

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").reads("M", 1000, 1050).reads("N", 500, 550);

    @BeforeEach
    void closeMarch() {
        office.nextMonth();
    }

    @Test
    void anApprovalLapsesWhenItsFiguresChangeAndReturnsWithThem() {
        assertThat(reads(1040, 550).approves(HOLD).billed().flags()).contains("approved");

        assertThat(reads(940, 550).billed().exception(HOLD))
                .contains("\"Checked on site\" was for other figures", "starts at 1040", "new reason");
        assertThat(reads(940, 550).billed().status()).isEqualTo(Bill.Status.HELD);
        assertThat(reads(1040, 550).billed().status()).isEqualTo(Bill.Status.BILLED);
    }

    @Test
    void aRowWithANewReasonApprovesTheNewFigures() {
        reads(1040, 550).approves(HOLD).billed();
        Billed again =
                reads(1030, 550).with(Rows.approval(HOLD, "", "Checked again")).billed();

        assertThat(again.flag("approved")).contains("Checked again");
        assertThat(again.flags()).doesNotContain("unused_approval");
    }

    @Test
    void aFindingThatComesAfterItsFirstUseIsNotApproved() {
        reads(1040, 550).approves(HOLD).billed();

        assertThat(reads(1040, 540).billed().exception(HOLD)).contains("Meter N starts at 540");
    }

    @Test
    void aRowThatNamesAMeterApprovesNoOther() {
        assertThat(reads(1040, 540)
                        .with(Rows.approval(HOLD, "N", "Checked"))
                        .billed()
                        .exception(HOLD))
                .contains("Meter M starts at 1040");
    }

    private Customer reads(int first, int second) {
        return home.without(Usage.class).reads("M", first, 1100).reads("N", second, 600);
    }
}
