package gasbill.billing.receivable;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Payment;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

class PaymentPostingTest {
    private static final BiPredicate<String, String> NONE_APPROVED = (account, code) -> false;
    private static final PostedPayment EARLY = payment("A", 3, 50_00, 9);
    private static final PostedPayment LATE = payment("A", 4, 50_00, 2);

    @Test
    void ofTwoEqualPaymentsTheEarlierPostsWhereverItStands() {
        PaymentPosting posting = PaymentPosting.of(List.of(LATE, EARLY), null, NONE_APPROVED);

        assertThat(posting).isEqualTo(PaymentPosting.of(List.of(EARLY, LATE), null, NONE_APPROVED));
        assertThat(posting.posted()).containsExactly(EARLY);
        assertThat(posting.holds()).isEmpty();
        assertThat(posting.flags())
                .singleElement()
                .satisfies(flag -> assertThat(flag.getValue().message())
                        .contains("(payments.csv, line 2) repeats payments.csv, line 9"));
    }

    @Test
    void aPaymentThatAClosedMonthPostedIsNotPostedAgain() {
        PaymentPosting posting = PaymentPosting.of(List.of(LATE), EARLY, NONE_APPROVED);

        assertThat(posting.posted()).isEmpty();
        assertThat(posting.flags()).extracting(Map.Entry::getKey).containsExactly("A");
    }

    @Test
    void oneIdOnDifferentPaymentsHoldsEachAccountAndPostsNothing() {
        PaymentPosting posting = PaymentPosting.of(List.of(EARLY, payment("B", 3, 20_00, 10)), null, NONE_APPROVED);

        assertThat(posting.posted()).isEmpty();
        assertThat(posting.holds()).extracting(Map.Entry::getKey).containsExactly("A", "B");
        assertThat(posting.holds().get(0).getValue().message()).contains("$20.00 for account B");
    }

    private static PostedPayment payment(String account, int day, long cents, int line) {
        return new PostedPayment(
                account,
                new Payment("P1", LocalDate.of(2021, 3, day), new Money(cents), new Origin("payments.csv", line)));
    }
}
