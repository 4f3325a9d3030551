package gasbill.billing.receivable;

import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets a payment id post once. A repeat of the same payment is passed over and flagged. One id on different payments
 * holds their accounts, since only the bank knows which is right.
 *
 * @param posted the row that enters its account's balance, if any does
 * @param holds each with the id of the account that it holds
 * @param flags each with the id of the account that it flags
 */
public record PaymentPosting(
        @Nullable PostedPayment posted, List<Map.Entry<String, Problem>> holds, List<Map.Entry<String, Flag>> flags) {

    /** The earliest row posts, so that the order of the file decides nothing. */
    private static final Comparator<PostedPayment> EARLIEST_FIRST = Comparator.comparing(
                    (PostedPayment row) -> row.payment().date())
            .thenComparing(PostedPayment::accountId)
            .thenComparing(row -> row.payment().amount());

    /**
     * @param sameId the month's rows that have one payment id
     * @param earlier the payment that a closed month posted under that id
     */
    public static PaymentPosting of(List<PostedPayment> sameId, @Nullable PostedPayment earlier) {
        List<PostedPayment> rows = new ArrayList<>(sameId);
        rows.sort(EARLIEST_FIRST);
        PostedPayment first = earlier != null ? earlier : rows.get(0);
        for (PostedPayment different : rows) {
            if (!different.repeats(first)) {
                return new PaymentPosting(
                        null,
                        rows.stream()
                                .map(row -> conflict(row, row.repeats(first) ? different : first))
                                .toList(),
                        List.of());
            }
        }
        PostedPayment posted = earlier != null ? null : rows.remove(0);
        return new PaymentPosting(
                posted, List.of(), rows.stream().map(row -> repeat(row, first)).toList());
    }

    private static Map.Entry<String, Problem> conflict(PostedPayment row, PostedPayment other) {
        String message =
                "Payment id %s is also that of %s for account %s (%s). Give each payment its own id, or remove the wrong row."
                        .formatted(
                                row.payment().id(),
                                other.payment().amount().display(),
                                other.accountId(),
                                other.payment().origin());
        return Map.entry(
                row.accountId(),
                new Problem(ProblemKind.PAYMENT_ID_REUSED, row.payment().origin(), message));
    }

    private static Map.Entry<String, Flag> repeat(PostedPayment row, PostedPayment first) {
        String message = "Payment %s (%s) repeats %s, and was posted only once."
                .formatted(
                        row.payment().id(),
                        row.payment().origin(),
                        first.payment().origin());
        return Map.entry(row.accountId(), new Flag(FlagKind.REPEATED_PAYMENT, message));
    }
}
