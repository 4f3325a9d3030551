package gasbill.job.load;

import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Payment;
import gasbill.billing.ledger.EntryPosting;
import gasbill.billing.ledger.PostedEntry;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import gasbill.input.RowSink;
import gasbill.job.workfile.ExternalSorter;
import gasbill.job.workfile.SortedMerge;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.format.PostedEntryFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Brings together the rows that share a payment id, and hands each account what {@link EntryPosting} makes of them. */
final class PaymentSorter implements RowSink, AutoCloseable {

    private static final int BATCH = 2_000;

    private final PostedEntries earlier;
    private final AccountSorter accounts;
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
            PostedEntries earlier,
            Set<List<String>> approved,
            AccountSorter accounts,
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
        byId.add(payment.id(), PostedEntryFormat.write(new PostedEntry(account, payment)));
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
                Map<String, List<PostedEntry>> closed = earlier.among(Lists.map(batch, WorkEntry::key));
                batch.forEach(entry -> post(entry, closed.getOrDefault(entry.key(), List.of())));
            }
        }
    }

    private void post(WorkEntry entry, List<PostedEntry> inClosedMonths) {
        List<PostedEntry> rows = PostedEntryFormat.read(entry.value());

        EntryPosting posting =
                EntryPosting.of(rows, inClosedMonths, (account, code) -> approved.contains(List.of(account, code)));
        for (PostedEntry payment : posting.posted()) {

            posted.add(entry.key(), rows.size() == 1 ? entry.value() : PostedEntryFormat.write(payment));
        }
        accounts.add(posting);
    }
}
