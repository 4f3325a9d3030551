package gasbill.job.check;

import gasbill.billing.reference.Reference;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.input.InputFolder;
import gasbill.input.InputReport;
import gasbill.input.ReferenceFiles;
import gasbill.job.home.Folders;
import gasbill.job.spool.Entry;
import gasbill.job.spool.EntryWriter;
import gasbill.job.spool.Merge;
import gasbill.job.spool.Spool;
import gasbill.store.RunOptions;
import gasbill.store.pack.InputFormat;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * Reads, sorts and checks one month's input.
 *
 * @param work a folder for the sorted files
 * @param posted the payments of earlier months
 * @param checkpoint called now and then, and throws if the work is to stop
 */
public record InputCheck(YearMonth month, RunOptions options, Path work, PostedPayments posted, Runnable checkpoint) {

    /** Far more than a year of daily rows. */
    private static final int LONGEST_ACCOUNT = 4 << 20;

    private static final int PARTITIONS = 32;
    private static final int SMALLEST_PARTITION = 250;

    /** The result is whole only if the report is not refused. */
    public CheckedInput read(InputReport report) {
        InputFolder folder = InputFolder.open(options.input(), month, report);
        ReferenceFiles referenceFiles = ReferenceFiles.collect(folder, options.tariffs(), report);
        Reference reference = referenceFiles.read(month, options.billDateOf(month), report);

        Folders.list(work).stream()
                .filter(dir -> dir.getFileName().toString().startsWith("run-"))
                .forEach(Folders::delete);
        Spool spool = new Spool(Folders.create(work.resolve("run-" + UUID.randomUUID())));
        SortedFiles files = new SortedFiles(
                month, reference.utility().settings(), work.resolve("sorted"), spool, posted, checkpoint, report);
        List<Path> sorted = files.sort(folder.accountFiles(), options.threads());

        AccountChecks checks = new AccountChecks(reference, report);
        long ids = partition(sorted, spool, checks, report);
        spool.writeAdditions(checks.finish(spool));
        return new CheckedInput(referenceFiles, reference, folder.digests(), spool, ids, checks.accounts());
    }

    private long partition(List<Path> sorted, Spool spool, AccountChecks checks, InputReport report) {
        long bytesEach = sorted.stream().mapToLong(Folders::size).sum() / Math.max(PARTITIONS, 4L * options.threads());
        List<String> bounds = new ArrayList<>();
        long ids = 0;
        try (Merge merge = new Merge(sorted, LONGEST_ACCOUNT)) {
            Entry entry = merge.next();
            do {
                try (EntryWriter out = new EntryWriter(spool.accounts(bounds.size()))) {
                    String last = "";
                    for (long count = 0, bytes = 0;
                            entry != null && (count < SMALLEST_PARTITION || bytes < bytesEach);
                            entry = merge.next()) {
                        if (isWanted(entry, checks, report)) {
                            out.write(entry);
                            last = entry.key();
                            bytes += entry.packed().length();
                            count++;
                            ids++;
                        }
                    }
                    if (entry != null) {
                        bounds.add(last);
                    }
                }
                checkpoint.run();
            } while (entry != null);
        }
        spool.writeBounds(bounds);
        return ids;
    }

    private static boolean isWanted(Entry entry, AccountChecks checks, InputReport report) {
        if (entry.packed().length() > LONGEST_ACCOUNT) {
            report.refuse(
                    new Problem(
                            "too_many_rows",
                            Origin.of("accounts.csv"),
                            "Account " + entry.key()
                                    + " has tens of thousands of rows. Check that the account_id column of each file holds account ids."));
            return false;
        }
        return checks.check(InputFormat.read(entry.key(), entry.packed()));
    }
}
