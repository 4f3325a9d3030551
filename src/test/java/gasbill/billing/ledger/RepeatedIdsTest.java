package gasbill.billing.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Rows that share an id: reports of a returned payment, ids with leading zeros, and repeats. All are of March 2021. */
class RepeatedIdsTest {
    private static final Origin ROW = new Origin("payments.csv", 2);
    private static final PostedEntry PAID = payment("A", "007", 3, "50");

    @Test
    void aPaymentThatIsAloneUnderItsIdPosts() {
        assertThat(post(List.of(), PAID).posted()).containsExactly(PAID);
    }

    @Test
    void aStatusOfReturnedTakesBackWhatWasPaidWhateverAmountItGives() {
        PostedEntry others = payment("B", "007", 3, "20");

        assertThat(post(List.of(others, PAID), returned("A", 9, "-45")).posted())
                .containsExactly(payment("A", "007", 9, "-50"));
    }

    @Test
    void aStatusOfReturnedPostsNothingIfNoPaymentHadPostedByItsDate() {
        PostedEntry notice = returned("A", 2, "-50");

        assertThat(post(List.of(), notice).leftOut()).containsExactly(notice);
        assertThat(post(List.of(PAID), notice).leftOut()).containsExactly(notice);
        assertThat(post(List.of(), notice).posted()).isEmpty();
    }

    @Test
    void aPartOfASplitCheckIsReturnedOnlyOnce() {
        PostedEntry again = returned("A", 12, "-50");
        EntryPosting posting = post(List.of(PAID, payment("B", "007", 3, "20"), payment("A", "007", 9, "-50")), again);

        assertThat(posting.leftOut()).containsExactly(again);
        assertThat(posting.holds()).isEmpty();
    }

    @Test
    void aStatusOfReturnedDoesNotUndoAReturn() {
        PostedEntry notice = returned("A", 9, "-50");

        assertThat(post(List.of(payment("A", "007", 3, "-50")), notice).leftOut())
                .containsExactly(notice);
    }

    @Test
    void aStatusOfReturnedOnTheWrongAccountHoldsThatAccount() {
        EntryPosting posting = post(List.of(PAID), returned("B", 9, "-50"));

        assertThat(posting.posted()).isEmpty();
        assertThat(posting.holds()).extracting(Map.Entry::getKey).containsExactly("B");
        assertThat(posting.holds().get(0).getValue().message()).startsWith("Payment id 007");
    }

    @Test
    void anIdThatWasPaidReturnedAndPaidAgainIsNotFreeForOtherMoney() {
        EntryPosting posting = post(
                List.of(PAID, payment("A", "007", 9, "-50"), payment("A", "007", 12, "50")),
                payment("B", "007", 20, "70"));

        assertThat(posting.holds()).extracting(Map.Entry::getKey).containsExactly("B");
    }

    @Test
    void aRowThatComesAgainWithoutItsLeadingZerosPostsOnce() {
        EntryPosting posting = post(List.of(PAID), payment("A", "7", 3, "50"));

        assertThat(posting.posted()).isEmpty();
        assertThat(posting.flags()).extracting(flag -> flag.getValue().code()).containsExactly("repeated_payment");
    }

    @Test
    void otherMoneyUnderAnIdWithoutTheZerosIsAnotherPayment() {
        PostedEntry other = payment("B", "7", 9, "20");
        EntryPosting posting = post(List.of(PAID), other);

        assertThat(posting.posted()).containsExactly(other);
        assertThat(posting.holds()).isEmpty();
    }

    @Test
    void aReturnWithoutTheZerosFreesTheIdOfThePaymentThatItUndoes() {
        PostedEntry back = payment("A", "7", 9, "-50");
        PostedEntry again = payment("A", "007", 12, "50");

        assertThat(post(List.of(PAID), back, again).posted()).containsExactly(back, again);
    }

    @Test
    void aRepeatedPaymentPostsOnceItIsApprovedAndARepeatedAdjustmentNever() {
        PostedEntry again = payment("A", "007", 4, "50");
        assertThat(approving(PAID, again).posted()).containsExactly(again);

        var waiver = new PostedEntry(
                "A",
                new Adjustment(
                        "J1",
                        LocalDate.of(2021, 3, 3),
                        Adjustment.Kind.WAIVER,
                        Money.dollars("1"),
                        "",
                        false,
                        "",
                        ROW));
        EntryPosting posting = approving(waiver, waiver);
        assertThat(posting.posted()).isEmpty();
        assertThat(posting.flags().get(0).getValue().code()).isEqualTo("repeated_adjustment");
        assertThat(posting.flags().get(0).getValue().message()).startsWith("Adjustment J1");
    }

    private static EntryPosting approving(PostedEntry earlier, PostedEntry row) {
        return EntryPosting.of(List.of(row), List.of(earlier), account -> Approvals.ofEverything());
    }

    private static EntryPosting post(List<PostedEntry> earlier, PostedEntry... rows) {
        return EntryPosting.of(List.of(rows), earlier, account -> Approvals.of(List.of()));
    }

    private static PostedEntry payment(String account, String id, int day, String amount) {
        return new PostedEntry(account, new Payment(id, LocalDate.of(2021, 3, day), Money.dollars(amount), ROW));
    }

    private static PostedEntry returned(String account, int day, String amount) {
        return new PostedEntry(
                account, new Payment("007", LocalDate.of(2021, 3, day), Money.dollars(amount), "", true, ROW));
    }
}
