package gasbill.billing.receivable;

import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets a payment id post once. A repeat of the same payment is passed over and flagged. One id on different payments
 * holds their accounts, since only the bank knows which is right.
 *
 * @param posted the rows that enter their accounts' balances
 * @param holds each with the id of the account that it holds
 * @param flags each with the id of the account that it flags
 */
public record PaymentPosting(
        List<PostedPayment> posted, List<Map.Entry<String, Problem>> holds, List<Map.Entry<String, Flag>> flags) {

    /** The earliest row posts, so that the order of the file decides nothing. */
    private static final Comparator<PostedPayment> EARLIEST_FIRST = Comparator.comparing(
                    (PostedPayment row) -> row.payment().date())
            .thenComparing(PostedPayment::accountId)
            .thenComparing(row -> row.payment().amount());

    /**
     * @param sameId the month's rows that have one payment id
     * @param earlier the payment that a closed month posted under that id
     * @param approved whether an account has an approval for a code, which lets its row post all the same
     */
    public static PaymentPosting of(
            List<PostedPayment> sameId, @Nullable PostedPayment earlier, BiPredicate<String, String> approved) {
        List<PostedPayment> rows = new ArrayList<>(sameId);
        rows.sort(EARLIEST_FIRST);
        List<PostedPayment> all = earlier == null ? rows : Lists.concat(List.of(earlier), rows);
        var posting = new PaymentPosting(new ArrayList<>(1), new ArrayList<>(0), new ArrayList<>(0));
        for (int n = all.size() - rows.size(); n < all.size(); n++) {
            posting.add(all.get(n), all.subList(0, n), all, approved);
        }
        return posting;
    }

    private void add(
            PostedPayment row,
            List<PostedPayment> before,
            List<PostedPayment> all,
            BiPredicate<String, String> approved) {
        PostedPayment different = first(all, other -> !other.repeats(row));
        if (different != null) {
            holds.add(conflict(row, different));
            if (!approved.test(row.accountId(), ProblemKind.PAYMENT_ID_REUSED.code())) {
                return;
            }
        }
        PostedPayment same = first(before, row::repeats);
        if (same != null) {
            flags.add(repeat(row, same));
            if (!approved.test(row.accountId(), FlagKind.REPEATED_PAYMENT.code())) {
                return;
            }
        }
        posted.add(row);
    }

    private static @Nullable PostedPayment first(List<PostedPayment> rows, Predicate<PostedPayment> wanted) {
        for (PostedPayment row : rows) {
            if (wanted.test(row)) {
                return row;
            }
        }
        return null;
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
