package gasbill.job.load;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.account.Approval;
import gasbill.billing.account.Approvals;
import gasbill.billing.ledger.EntryPosting;
import gasbill.billing.ledger.LateRows;
import gasbill.billing.ledger.PostedEntry;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.home.RecordedFile;
import gasbill.input.AccountFile;
import gasbill.input.FileKind;
import gasbill.input.InputFolder;
import gasbill.input.InputReport;
import gasbill.job.workfile.EntryWriter;
import gasbill.job.workfile.ExternalSorter;
import gasbill.job.workfile.PartitionedInput;
import gasbill.job.workfile.SortedMerge;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.IdIndex;
import gasbill.store.format.Digest;
import gasbill.store.format.PostedEntryFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.apache.commons.io.function.Uncheck;

/**
 * Posts the month's payments or its adjustments. It brings together the rows that share an id, and hands each account what
 * {@link EntryPosting} makes of them. That is done before the accounts are cut into partitions, so that no hold and no worker can post one side of a transfer alone.
 */
final class EntrySorter {
    private static final int BATCH = 2_000;

    private final InputLoader loader;
    private final IdIndex.Kind index;
    private final SortedFiles sorter;
    private final TakenBack takenBack;
    private final InputReport report;
    private final Map<String, SortedFiles.Sorted> files = new LinkedHashMap<>();
    private final SortedMap<String, Long> leftOut = new TreeMap<>();
    private final LateEntries late;
    private final PostedEntries earlier;
    private final StringBuilder digests = new StringBuilder();

    /** @param lastRun what the month's last run posted under the key */
    private record Id(String key, ByteString encoded, List<PostedEntry> rows, List<PostedEntry> lastRun) {}

    /** What decides whether a row posts, besides the other rows of its id. */
    record Rules(Map<String, List<Approval>> approved, Function<PostedEntry, Optional<Problem>> fault) {}

    EntrySorter(
            InputLoader loader,
            FileKind kind,
            InputFolder folder,
            ClosedFolders closed,
            SortedFiles sorter,
            TakenBack takenBack,
            InputReport report) {
        this.loader = loader;
        this.index = IdIndex.Kind.valueOf(kind.name());
        this.sorter = sorter;
        this.takenBack = takenBack;
        this.report = report;
        for (AccountFile file : Lists.filter(folder.accountFiles(), each -> each.kind() == kind)) {
            SortedFiles.Sorted sorted = sorter.sort(file, report);
            files.put(file.name(), sorted);
            leftOut.put(file.name(), sorted.leftOut());
            digests.append(file.name())
                    .append(file.sha256())
                    .append(file.mapping().meaning());
        }
        this.late = new LateEntries(closed, kind, loader.month(), sorter, report);
        this.earlier = PostedEntries.before(loader.month(), loader.billed(), index);
    }

    /** Every account that a row names, on either side. */
    Set<String> accountsNamed() {
        Set<String> ids = new HashSet<>();
        try (SortedMerge rows = merged()) {
            for (WorkEntry id = rows.next(); id != null; id = rows.next()) {
                PostedEntryFormat.read(id.value())
                        .forEach(row -> row.sides().forEach(side -> ids.add(side.accountId())));
            }
        }
        return ids;
    }

    /**
     * Leaves what posts and what is taken back in the run's work files.
     *
     * @return folders that are sorted by account
     */
    List<Path> post(Rules rules, PartitionedInput partitioned) {
        String name = sorter.nameFor(
                index.code(),
                digests.toString(),
                late.summary(),
                earlier.summary(),
                rules.approved().toString());
        // Only payments are many, and what becomes of an adjustment depends on the accounts.
        boolean mayKeep = index == IdIndex.Kind.PAYMENTS && late.sorted().isEmpty();
        SortedFiles.Sorted posted;
        try (EntryWriter gone = new EntryWriter(partitioned.takenBack(index))) {
            posted = sorter.kept(name).filter(kept -> mayKeep && isStored(kept)).orElseGet(() -> {
                SortedFiles.Sorted fresh = sorter.fresh(name);
                long notices = post(rules, fresh, gone);
                fresh.finish(notices);
                return mayKeep && notices == 0 && !report.refused() ? sorter.keep(fresh) : fresh;
            });
        }
        Uncheck.run(() -> Files.copy(ExternalSorter.onlyFileIn(posted.byId()), partitioned.entries(index)));
        late.report(() -> earlier.since(loader.month().minusMonths(ClosedFolders.MONTHS_READ)));
        reportLeftOut();
        return Lists.concat(
                Lists.map(List.copyOf(files.values()), SortedFiles.Sorted::byAccount), List.of(posted.byAccount()));
    }

    /** @return how many notices of a return were left out */
    private long post(Rules rules, SortedFiles.Sorted into, EntryWriter gone) {
        IndexCursor lastRun = new IndexCursor(
                lastRunsIndex().map(stored -> stored.entries(loader.month())).orElseGet(Collections::emptyIterator));
        long notices = 0;
        try (SortedMerge merge = merged();
                AccountSorter accounts = new AccountSorter(into.byAccount(), loader.checkpoint());
                EntryWriter posted = ExternalSorter.forSorted(into.byId())) {
            for (List<Id> batch = next(merge, lastRun); !batch.isEmpty(); batch = next(merge, lastRun)) {
                Map<String, List<PostedEntry>> closed = earlier.among(Lists.map(batch, Id::key));
                for (Id id : batch) {
                    EntryPosting posting = postingOf(id, closed.getOrDefault(id.key(), List.of()), rules, accounts);
                    accounts.add(posting);
                    if (!posting.posted().isEmpty()) {
                        posted.write(new WorkEntry(
                                id.key(),
                                posting.posted().equals(id.rows())
                                        ? id.encoded()
                                        : ByteString.copyFrom(Lists.map(posting.posted(), PostedEntryFormat::write))));
                    }
                    takeBack(id, posting, gone);
                    for (PostedEntry notice : posting.leftOut()) {
                        leftOut.merge(notice.file(), 1L, Long::sum);
                        notices++;
                    }
                }
            }
        }
        return notices;
    }

    /** The next ids that the files or the month's last run have. */
    private static List<Id> next(SortedMerge merge, IndexCursor lastRun) {
        List<Id> batch = new ArrayList<>();
        while (batch.size() < BATCH && (merge.hasNext() || lastRun.nextKey() != null)) {
            String stored = lastRun.nextKey();
            WorkEntry given = stored != null && (!merge.hasNext() || stored.compareTo(merge.nextKey()) < 0)
                    ? new WorkEntry(stored, ByteString.EMPTY)
                    : requireNonNull(merge.next());
            List<PostedEntry> rows = PostedEntryFormat.read(given.value());
            ByteString before = lastRun.take(given.key());
            batch.add(new Id(
                    given.key(),
                    given.value(),
                    rows,
                    before.equals(given.value()) ? rows : PostedEntryFormat.read(before)));
        }
        return batch;
    }

    private EntryPosting postingOf(Id id, List<PostedEntry> closed, Rules rules, AccountSorter accounts) {
        List<PostedEntry> own = new ArrayList<>(1);
        for (PostedEntry row : PostedEntry.withoutOverlap(Lists.filter(id.rows(), late::isOwn))) {
            rules.fault()
                    .apply(row)
                    .ifPresentOrElse(problem -> accounts.problem(row.accountId(), problem), () -> own.add(row));
        }
        List<PostedEntry> lateRows = Lists.concat(
                Lists.filter(id.rows(), row -> !late.isOwn(row)), Lists.filter(id.lastRun(), late::isArchived));
        List<PostedEntry> added = lateRows.isEmpty()
                ? lateRows
                : late.toPost(
                        new LateRows(PostedEntry.withoutOverlap(lateRows), closed, own), id.lastRun(), rules.fault());
        return EntryPosting.of(
                Lists.concat(added, own),
                closed,
                account -> Approvals.of(rules.approved().getOrDefault(account, List.of())));
    }

    private void takeBack(Id id, EntryPosting posting, EntryWriter gone) {
        takenBack.had(id.lastRun());
        for (PostedEntry entry : Lists.without(id.lastRun(), posting.posted(), PostedEntry::isSameRowAs)) {
            takenBack.lose(entry);
            gone.write(new WorkEntry(id.key(), PostedEntryFormat.write(entry)));
        }
    }

    private SortedMerge merged() {
        return new SortedMerge(
                Lists.concat(late.sorted(), Lists.map(List.copyOf(files.values()), SortedFiles.Sorted::byId)),
                Integer.MAX_VALUE);
    }

    /** Whether the month's last run posted just this, so that nothing is taken back. */
    private boolean isStored(SortedFiles.Sorted posted) {
        UUID digest = Digest.of(Uncheck.get(() -> RecordedFile.sha256Of(ExternalSorter.onlyFileIn(posted.byId()))));
        return lastRunsIndex()
                .filter(stored -> stored.has(loader.month(), digest))
                .isPresent();
    }

    private Optional<IdIndex> lastRunsIndex() {
        return Optional.ofNullable(loader.billed())
                .map(billed -> billed.lastRunOf(loader.month()).index(index));
    }

    private void reportLeftOut() {
        leftOut.values().removeIf(rows -> rows == 0);
        if (!leftOut.isEmpty()) {
            long rows = leftOut.values().stream().mapToLong(Long::longValue).sum();
            report.warn(new Problem(
                    ProblemKind.ROWS_LEFT_OUT,
                    Origin.of(leftOut.lastKey()),
                    "the run leaves out %s whose status says that no money moved%s."
                            .formatted(
                                    Numbers.count(rows, "row"),
                                    leftOut.size() == 1
                                            ? ""
                                            : ", in this file and " + Numbers.count(leftOut.size() - 1L, "other"))));
        }
    }
}
