package gasbill.job.load;

import com.google.protobuf.ByteString;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Adjustment;
import gasbill.billing.ledger.EntryPosting;
import gasbill.billing.ledger.PostedEntry;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.reference.Utility;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import gasbill.home.BilledMonths;
import gasbill.input.AccountFile;
import gasbill.input.FileKind;
import gasbill.input.InputReport;
import gasbill.input.RowSink;
import gasbill.job.workfile.EntryWriter;
import gasbill.job.workfile.PartitionedInput;
import gasbill.job.workfile.SortedMerge;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.IdIndex;
import gasbill.store.format.PostedEntryFormat;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Posts the month's adjustments, and sorts both sides of each transfer by account. Whether a row posts is decided here,
 * before the accounts are cut into partitions, so that no hold and no worker can post one side alone.
 *
 * @param billed null for checking input without the database
 */
record AdjustmentSorter(
        YearMonth month,
        Utility.Settings settings,
        PartitionedInput partitioned,
        @Nullable BilledMonths billed,
        Runnable checkpoint,
        InputReport report) {

    /** An id that one of these files names has a ledger. */
    private static final Set<FileKind> LEDGER_FILES = Set.of(FileKind.ACCOUNTS, FileKind.POOLS, FileKind.PAYMENTS);

    /**
     * @param others the sorted folder of each other file
     * @return a folder sorted by account
     */
    Path sort(List<AccountFile> files, Map<AccountFile, Path> others) {
        Path sorted = partitioned.dir().resolve("adjustments-by-account");
        try (AccountSorter accounts = new AccountSorter(sorted, checkpoint);
                EntryWriter postedById = new EntryWriter(partitioned.entries(IdIndex.Kind.ADJUSTMENTS))) {
            List<PostedEntry> rows = new ArrayList<>();
            files.forEach(file -> read(file, rows, accounts));
            if (!rows.isEmpty() && !report.refused()) {
                post(withLedgers(rows, others, accounts), accounts, postedById);
            }
        }
        return sorted;
    }

    private void read(AccountFile file, List<PostedEntry> rows, AccountSorter accounts) {
        file.read(
                settings,
                "",
                new RowSink() {
                    @Override
                    public void row(String id, AccountRow row) {
                        rows.add(new PostedEntry(id, (Adjustment) row));
                    }

                    @Override
                    public void problem(String id, Problem problem) {
                        accounts.problem(id, problem);
                    }
                },
                report);
    }

    /** The rows whose accounts all have a ledger, by adjustment id. Any other holds its account. */
    private SortedMap<String, List<PostedEntry>> withLedgers(
            List<PostedEntry> rows, Map<AccountFile, Path> others, AccountSorter accounts) {
        Set<String> unlisted = rows.stream()
                .flatMap(row -> row.sides().stream())
                .map(PostedEntry::accountId)
                .collect(Collectors.toCollection(HashSet::new));
        List<Path> listing = others.keySet().stream()
                .filter(file -> LEDGER_FILES.contains(file.kind()))
                .map(others::get)
                .toList();
        try (SortedMerge listed = new SortedMerge(listing, 0)) {
            for (WorkEntry entry = listed.next(); entry != null && !unlisted.isEmpty(); entry = listed.next()) {
                unlisted.remove(entry.key());
            }
        }
        unlisted.removeIf(this::hadLedger);

        SortedMap<String, List<PostedEntry>> byId = new TreeMap<>();
        for (PostedEntry row : rows) {
            row.unknownSide(id -> !unlisted.contains(id))
                    .ifPresentOrElse(
                            problem -> accounts.problem(row.accountId(), problem),
                            () -> byId.computeIfAbsent(row.entry().id(), id -> new ArrayList<>(1))
                                    .add(row));
        }
        return byId;
    }

    /** A mistyped id that was only held last month is no account to move money to. */
    private boolean hadLedger(String id) {
        return billed != null
                && billed.find(month.minusMonths(1), id)
                        .map(AccountMonth::state)
                        .filter(last -> last.hasHadStatement()
                                || last.wasListed()
                                || !last.receivable().balance().isZero())
                        .isPresent();
    }

    private void post(SortedMap<String, List<PostedEntry>> byId, AccountSorter accounts, EntryWriter postedById) {
        Map<String, List<PostedEntry>> earlier =
                PostedEntries.before(month, billed, IdIndex.Kind.ADJUSTMENTS).among(List.copyOf(byId.keySet()));
        byId.forEach((id, rows) -> {
            EntryPosting posting = EntryPosting.of(rows, earlier.getOrDefault(id, List.of()), (account, code) -> false);
            accounts.add(posting);
            if (!posting.posted().isEmpty()) {
                postedById.write(
                        new WorkEntry(id, ByteString.copyFrom(Lists.map(posting.posted(), PostedEntryFormat::write))));
            }
        });
    }
}
