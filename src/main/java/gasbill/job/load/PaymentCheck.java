package gasbill.job.load;

import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.RowSink;
import gasbill.job.workfile.ExternalSorter;
import gasbill.job.workfile.SortedMerge;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.pack.PostedPayment;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Lets each payment id post once. A repeat of the same payment is passed over and flagged. One id on different payments
 * holds their accounts, since only the bank knows which is right.
 */
final class PaymentCheck implements RowSink, AutoCloseable {
    private static final int BLOCK = 2_000;

    private final PostedPayments posted;
    private final SortedFiles.Rows accounts;
    private final ExternalSorter blocks;
    private final Path byIdDir;
    private final ExternalSorter byId;

    /** @param blocks takes the payments that post, in blocks by id */
    PaymentCheck(Path byIdDir, PostedPayments posted, SortedFiles.Rows accounts, ExternalSorter blocks) {
        this.blocks = blocks;
        this.posted = posted;
        this.accounts = accounts;
        this.byIdDir = byIdDir;
        this.byId = new ExternalSorter(byIdDir);
    }

    @Override
    public void fact(String account, AccountRow fact) {
        Payment payment = (Payment) fact;
        byId.add(payment.id(), new PostedPayment(account, payment).pack());
    }

    @Override
    public void problem(String account, Problem problem) {
        accounts.problem(account, problem);
    }

    /** All rows are in, so they can now be gone through in the order of their ids. */
    @Override
    public void close() {
        byId.close();
        try (SortedMerge merge = new SortedMerge(List.of(byIdDir), Integer.MAX_VALUE)) {
            NavigableMap<String, String> batch = new TreeMap<>();
            for (WorkEntry entry = merge.next(); entry != null; entry = merge.next()) {
                batch.put(entry.key(), entry.packed());
                if (batch.size() == BLOCK) {
                    post(batch);
                }
            }
            if (!batch.isEmpty()) {
                post(batch);
            }
        }
    }

    private void post(NavigableMap<String, String> batch) {
        Map<String, PostedPayment> earlier = posted.among(batch.navigableKeySet());
        StringBuilder block = new StringBuilder();
        batch.forEach((id, packed) -> {
            List<PostedPayment> rows = PostedPayment.unpackAll(packed);
            PostedPayment first = earlier.getOrDefault(id, rows.get(0));
            Optional<PostedPayment> different =
                    rows.stream().filter(row -> !row.repeats(first)).findFirst();
            for (PostedPayment row : rows) {
                if (different.isPresent()) {
                    accounts.problem(row.accountId(), conflict(row, row.repeats(first) ? different.get() : first));
                } else if (row.equals(first)) {
                    accounts.fact(row.accountId(), row.payment());
                    block.append(row.pack());
                } else {
                    accounts.flag(row.accountId(), repeat(row, first));
                }
            }
        });
        if (!block.isEmpty()) {
            blocks.add(batch.firstKey(), block.toString());
        }
        batch.clear();
    }

    private static Problem conflict(PostedPayment row, PostedPayment other) {
        return new Problem(
                ProblemKind.PAYMENT_ID_REUSED,
                row.payment().origin(),
                "Payment id %s is also that of %s for account %s (%s). Give each payment its own id, or remove the wrong row."
                        .formatted(
                                row.payment().id(),
                                other.payment().amount().display(),
                                other.accountId(),
                                other.payment().origin()));
    }

    private static Flag repeat(PostedPayment row, PostedPayment first) {
        return new Flag(
                FlagKind.REPEATED_PAYMENT,
                "Payment %s (%s) repeats %s, and was posted only once."
                        .formatted(
                                row.payment().id(),
                                row.payment().origin(),
                                first.payment().origin()));
    }
}
