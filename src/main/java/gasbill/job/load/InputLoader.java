package gasbill.job.load;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Approval;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Maps;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.home.BilledMonths;
import gasbill.home.Folders;
import gasbill.home.ParallelTasks;
import gasbill.input.AccountFile;
import gasbill.input.FileKind;
import gasbill.input.InputFolder;
import gasbill.input.InputReport;
import gasbill.input.ReferenceFiles;
import gasbill.input.RowSink;
import gasbill.job.workfile.PartitionWriter;
import gasbill.job.workfile.PartitionedInput;
import gasbill.job.workfile.SortedMerge;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.RunOptions;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads, sorts and checks one month's input.
 *
 * @param work a folder for the sorted files
 * @param billed null for checking input without the database
 * @param checkpoint called now and then, and throws if the work is to stop
 */
public record InputLoader(
        YearMonth month,
        RunOptions options,
        Path work,
        @Nullable BilledMonths billed,
        Runnable checkpoint) {

    private static final int PARTITIONS = 32;
    private static final int PAGE = 200;
    private static final int PAGES_AHEAD = 16;

    /** An id that one of these files names has a ledger. */
    private static final List<FileKind> LEDGER_FILES = List.of(FileKind.ACCOUNTS, FileKind.POOLS, FileKind.PAYMENTS);

    private record Decoded(WorkEntry entry, AccountInput input, List<WorkEntry> byMeter) {}

    /** The result is whole only if the report is not refused. */
    public LoadedInput read(InputReport report) {
        InputFolder folder = InputFolder.open(options.input(), month, report);
        ReferenceFiles referenceFiles = ReferenceFiles.collect(folder, options.tariffs(), report);
        ReferenceData reference = referenceFiles.read(month, options.billDateOf(month), report);

        if (!reference.firstBillDate().isAfter(options.lastBillDate())) {
            folder.requireUsage();
        }
        Folders.list(work).stream()
                .filter(dir -> dir.getFileName().toString().startsWith("run-"))
                .forEach(Folders::delete);
        PartitionedInput partitioned = new PartitionedInput(Folders.create(work.resolve("run-" + UUID.randomUUID())));
        SortedFiles files =
                new SortedFiles(reference.utility().settings(), work.resolve("sorted"), partitioned.dir(), checkpoint);
        ClosedFolders closed = new ClosedFolders(options.input(), month, billed, report);
        TakenBack takenBack = new TakenBack();
        Function<FileKind, EntrySorter> entries =
                kind -> new EntrySorter(this, kind, folder, closed, files, takenBack, report);
        Map<String, List<Approval>> fromTheSite = billed == null
                ? Map.of()
                : billed.lastRunOf(month).reviewQueue().approvals(month);
        var paymentRules =
                new EntrySorter.Rules(aboutPayments(fromTheSite, folder, reference), payment -> Optional.empty());
        Map<FileKind, List<Path>> byKind =
                sort(folder, files, () -> entries.apply(FileKind.PAYMENTS).post(paymentRules, partitioned), report);
        EntrySorter adjustments = entries.apply(FileKind.ADJUSTMENTS);
        Set<String> noLedger = Ledgers.lackedBy(
                adjustments.accountsNamed(),
                LEDGER_FILES.stream()
                        .flatMap(kind -> byKind.getOrDefault(kind, List.of()).stream())
                        .toList(),
                billed,
                month);
        List<Path> sorted = new ArrayList<>();
        byKind.values().forEach(sorted::addAll);
        sorted.addAll(adjustments.post(
                new EntrySorter.Rules(Map.of(), row -> row.unknownSide(id -> !noLedger.contains(id))), partitioned));
        sorted.add(new RebillSorter(reference, partitioned, billed, checkpoint, report)
                .sort(filesOf(folder, FileKind.REBILLS)));
        sorted.add(sort(fromTheSite, partitioned.dir().resolve("approvals-by-account")));
        files.discardUnused();
        Optional<String> lostAccounts = filesOf(folder, FileKind.ACCOUNTS).stream()
                .findFirst()
                .flatMap(file -> billed == null || report.refused()
                        ? Optional.empty()
                        : LostAccounts.inWords(
                                file, requireNonNull(byKind.get(file.kind())).get(0), billed, month));
        AccountChecks checks = new AccountChecks(reference, billed, partitioned, report);
        long ids;
        try (checks) {
            ids = partition(sorted, partitioned, checks);
        }
        partitioned.writeAdditions(checks.finish(partitioned));
        return new LoadedInput(
                referenceFiles,
                reference,
                new TreeMap<>(Maps.over(folder.digests(), closed.digests())),
                partitioned,
                ids,
                checks.accounts(),
                takenBack,
                lostAccounts,
                closed);
    }

    /** Sorts the files by account on all threads, apart from the adjustments and the rebills, which come after. */
    private Map<FileKind, List<Path>> sort(
            InputFolder folder, SortedFiles sorter, Supplier<List<Path>> payments, InputReport report) {
        List<AccountFile> files = Lists.filter(
                folder.accountFiles(), file -> !file.kind().hasEntries() && file.kind() != FileKind.REBILLS);
        Map<String, List<Path>> sorted = new HashMap<>();
        try (ParallelTasks<Map<String, List<Path>>> parallel =
                new ParallelTasks<>(options.threads(), files.size() + 1, sorted::putAll)) {
            parallel.submit(() -> Map.of("", payments.get()));
            // The largest go first, so that no thread is left with one at the end.
            files.stream()
                    .sorted(Comparator.comparingLong(
                            file -> -file.path().toFile().length()))
                    .forEach(file -> parallel.submit(() -> Map.of(
                            file.name(), List.of(sorter.sort(file, report).byAccount()))));
            parallel.finish();
        }
        Map<FileKind, List<Path>> byKind = new EnumMap<>(FileKind.class);
        byKind.put(FileKind.PAYMENTS, requireNonNull(sorted.get("")));
        files.forEach(file -> byKind.merge(file.kind(), requireNonNull(sorted.get(file.name())), Lists::concat));
        return byKind;
    }

    private Path sort(Map<String, List<Approval>> approvals, Path folder) {
        try (AccountSorter accounts = new AccountSorter(folder, checkpoint)) {
            approvals.forEach((id, its) -> its.forEach(approval -> accounts.row(id, approval)));
        }
        return folder;
    }

    /** The approvals that are about payments, by account. The file's faults are reported when it is sorted. */
    private Map<String, List<Approval>> aboutPayments(
            Map<String, List<Approval>> fromTheSite, InputFolder folder, ReferenceData reference) {
        Map<String, List<Approval>> approved = new TreeMap<>();
        RowSink sink = new RowSink() {
            @Override
            public void row(String account, AccountRow row) {
                Approval approval = (Approval) row;
                if (Set.of(ProblemKind.PAYMENT_ID_REUSED.code(), FlagKind.REPEATED_PAYMENT.code())
                        .contains(approval.code())) {
                    approved.merge(
                            account,
                            List.of(approval.remembering(Lists.concat(
                                    lastRunsApprovals(account), fromTheSite.getOrDefault(account, List.of())))),
                            Lists::concat);
                }
            }

            @Override
            public void problem(String account, Problem problem) {
                // A bad row approves nothing.
            }
        };
        filesOf(folder, FileKind.APPROVALS)
                .forEach(file -> file.read(reference.utility().settings(), "", sink, new InputReport()));
        fromTheSite.forEach((id, its) -> its.forEach(approval -> sink.row(id, approval)));
        return approved;
    }

    private List<Approval> lastRunsApprovals(String account) {
        return Optional.ofNullable(billed)
                .flatMap(months -> months.lastRunOf(month).headers().find(month, account))
                .map(header -> header.standing().all(Approval.class))
                .orElse(List.of());
    }

    private static List<AccountFile> filesOf(InputFolder folder, FileKind kind) {
        return Lists.filter(folder.accountFiles(), file -> file.kind() == kind);
    }

    /** Other threads decode the accounts, while this one merges, checks and writes them. */
    private long partition(List<Path> sorted, PartitionedInput partitioned, AccountChecks checks) {
        long bytesEach = sorted.stream().mapToLong(Folders::size).sum() / Math.max(PARTITIONS, 4L * options.threads());
        try (SortedMerge merge = new SortedMerge(sorted, AccountChecks.LONGEST_ACCOUNT);
                PartitionWriter out = new PartitionWriter(partitioned, bytesEach);
                ParallelTasks<List<Decoded>> decoding = new ParallelTasks<>(options.threads(), PAGES_AHEAD, page -> {
                    for (Decoded account : page) {
                        if (checks.check(account.input(), account.byMeter())) {
                            out.write(account.entry());
                        }
                    }
                })) {
            while (merge.hasNext()) {
                List<WorkEntry> page = merge.next(PAGE);
                decoding.submit(() -> page.stream()
                        .flatMap(entry -> checks
                                .read(entry)
                                .map(input -> new Decoded(entry, input, MeterSorter.entriesOf(input, month)))
                                .stream())
                        .toList());
                checkpoint.run();
            }
            decoding.finish();
            return out.count();
        }
    }
}
