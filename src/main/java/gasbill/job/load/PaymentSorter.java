package gasbill.job.load;

import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Payment;
import gasbill.billing.receivable.PaymentPosting;
import gasbill.billing.receivable.PostedPayment;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import gasbill.input.RowSink;
import gasbill.job.workfile.ExternalSorter;
import gasbill.job.workfile.SortedMerge;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.format.PaymentFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Brings together the rows that share a payment id, and hands each account what {@link PaymentPosting} makes of them. */
final class PaymentSorter implements RowSink, AutoCloseable {

    private static final int BATCH = 2_000;

    private final PostedPayments earlier;
    private final SortedFiles.Rows accounts;
    private final ExternalSorter posted;
    private final Set<List<String>> approved;
    private final Path byIdDir;
    private final ExternalSorter byId;

    /**
     * @param approved each approval's account and code
     * @param posted takes the payments that post, under their ids
     */
    PaymentSorter(
            Path byIdDir,
            PostedPayments earlier,
            Set<List<String>> approved,
            SortedFiles.Rows accounts,
            ExternalSorter posted) {
        this.posted = posted;
        this.approved = approved;
        this.earlier = earlier;
        this.accounts = accounts;
        this.byIdDir = byIdDir;
        this.byId = new ExternalSorter(byIdDir);
    }

    @Override
    public void row(String account, AccountRow row) {
        Payment payment = (Payment) row;
        byId.add(payment.id(), PaymentFormat.write(new PostedPayment(account, payment)));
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
            while (merge.hasNext()) {
                List<WorkEntry> batch = merge.next(BATCH);
                Map<String, PostedPayment> closed = earlier.among(Lists.map(batch, WorkEntry::key));
                batch.forEach(entry -> post(entry, closed.get(entry.key())));
            }
        }
    }

    private void post(WorkEntry entry, @Nullable PostedPayment inClosedMonth) {
        List<PostedPayment> rows = PaymentFormat.read(entry.value());
        PaymentPosting posting =
                PaymentPosting.of(rows, inClosedMonth, (account, code) -> approved.contains(List.of(account, code)));
        for (PostedPayment payment : posting.posted()) {
            accounts.row(payment.accountId(), payment.payment());
            posted.add(entry.key(), rows.size() == 1 ? entry.value() : PaymentFormat.write(payment));
        }
        posting.holds().forEach(hold -> accounts.problem(hold.getKey(), hold.getValue()));
        posting.flags().forEach(flag -> accounts.flag(flag.getKey(), flag.getValue()));
    }
}
