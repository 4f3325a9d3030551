package gasbill.job.load;

import gasbill.billing.account.AccountInput;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Lists;
import gasbill.home.BilledMonths;
import gasbill.home.Folders;
import gasbill.home.ParallelTasks;
import gasbill.input.AccountFile;
import gasbill.input.FileKind;
import gasbill.input.InputFolder;
import gasbill.input.InputReport;
import gasbill.input.ReferenceFiles;
import gasbill.job.workfile.PartitionWriter;
import gasbill.job.workfile.PartitionedInput;
import gasbill.job.workfile.SortedMerge;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.IdIndex;
import gasbill.store.RunOptions;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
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
        SortedFiles files = new SortedFiles(
                reference.utility().settings(),
                work.resolve("sorted"),
                partitioned,
                PostedEntries.before(month, billed, IdIndex.Kind.PAYMENTS),
                checkpoint,
                report);
        Predicate<AccountFile> isAdjustments = file -> file.kind() == FileKind.ADJUSTMENTS;
        Predicate<AccountFile> isRebills = file -> file.kind() == FileKind.REBILLS;
        Map<AccountFile, Path> others = files.sort(
                Lists.filter(folder.accountFiles(), isAdjustments.or(isRebills).negate()), options.threads());
        List<Path> sorted = new ArrayList<>(others.values());
        sorted.add(new AdjustmentSorter(month, reference.utility().settings(), partitioned, billed, checkpoint, report)
                .sort(Lists.filter(folder.accountFiles(), isAdjustments), others));

        sorted.add(new RebillSorter(reference, partitioned, billed, checkpoint, report)
                .sort(Lists.filter(folder.accountFiles(), isRebills)));
        AccountChecks checks = new AccountChecks(reference, billed, partitioned, report);
        long ids;
        try (checks) {
            ids = partition(sorted, partitioned, checks);
        }
        partitioned.writeAdditions(checks.finish(partitioned));
        return new LoadedInput(referenceFiles, reference, folder.digests(), partitioned, ids, checks.accounts());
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
