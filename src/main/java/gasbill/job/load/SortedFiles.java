package gasbill.job.load;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Approval;
import gasbill.billing.reference.Utility;
import gasbill.billing.value.Problem;
import gasbill.home.Folders;
import gasbill.home.ParallelTasks;
import gasbill.home.Release;
import gasbill.input.AccountFile;
import gasbill.input.FileKind;
import gasbill.input.InputReport;
import gasbill.input.RowSink;
import gasbill.job.workfile.EntryWriter;
import gasbill.job.workfile.ExternalSorter;
import gasbill.job.workfile.PartitionedInput;
import gasbill.job.workfile.SortedMerge;
import gasbill.store.IdIndex;
import gasbill.store.format.Digest;
import gasbill.store.format.EncodedAccount;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Sorts each account file by account. A file whose digest is unchanged is not parsed again, in this month or a later one.
 *
 * @param cache holds a folder for each sorted file
 */
record SortedFiles(
        Utility.Settings settings,
        Path cache,
        PartitionedInput partitioned,
        PostedEntries posted,
        Runnable checkpoint,
        InputReport report) {

    private static final String BY_ACCOUNT = "by-account";
    private static final String POSTED = "posted";

    /** A sorted folder for each file, in the files' order. */
    Map<AccountFile, Path> sort(List<AccountFile> files, int threads) {
        // The largest go first, so that no thread is left with one at the end.
        List<AccountFile> bySize = new ArrayList<>(files);
        bySize.sort(Comparator.comparingLong(
                        (AccountFile file) -> file.path().toFile().length())
                .reversed());
        Optional<AccountFile> approvals =
                files.stream().filter(file -> file.kind() == FileKind.APPROVALS).findFirst();
        Map<AccountFile, Path> sorted = new HashMap<>();
        try (ParallelTasks<Path> parallel =
                new ParallelTasks<>(threads, files.size(), dir -> sorted.put(bySize.get(sorted.size()), dir))) {
            bySize.forEach(file -> parallel.submit(() -> sort(file, approvals)));
            parallel.finish();
        }
        copyPayments(
                files.stream().filter(SortedFiles::isPayments).map(sorted::get).toList());
        Folders.list(cache).stream().filter(dir -> !sorted.containsValue(dir)).forEach(Folders::delete);
        Map<AccountFile, Path> byAccount = new LinkedHashMap<>();
        files.forEach(
                file -> byAccount.put(file, requireNonNull(sorted.get(file)).resolve(BY_ACCOUNT)));
        return byAccount;
    }

    private Path sort(AccountFile file, Optional<AccountFile> approvals) {
        String name = Digest.of(
                        Release.version() + " " + EncodedAccount.FORMAT,
                        settings.dayFirstDates() + " " + settings.reads().inclusiveEnd(),
                        isPayments(file)
                                ? posted.summary()
                                        + approvals.map(AccountFile::sha256).orElse("")
                                : "",
                        file.kind() == FileKind.APPROVALS ? Release.user() : "",
                        file.name(),
                        file.sha256())
                .toString();
        Path kept = cache.resolve(name);
        if (ExternalSorter.isWhole(kept.resolve(BY_ACCOUNT))
                && (!isPayments(file) || ExternalSorter.isWhole(kept.resolve(POSTED)))) {
            return kept;
        }
        Folders.delete(kept);
        Path fresh = partitioned.dir().resolve(name);
        try (AccountSorter rows = new AccountSorter(fresh.resolve(BY_ACCOUNT), checkpoint)) {
            if (isPayments(file)) {
                try (ExternalSorter byId = new ExternalSorter(fresh.resolve(POSTED));
                        PaymentSorter payments = new PaymentSorter(
                                partitioned.dir().resolve("payments-by-id"),
                                posted,
                                approvals.map(this::approvedIn).orElse(Set.of()),
                                rows,
                                byId)) {
                    file.read(settings, Release.user(), payments, report);
                }
            } else {
                file.read(settings, Release.user(), rows, report);
            }
        }
        // A file with something to report must be read again, so that it is reported again.
        boolean warned = report.warnings().stream()
                .anyMatch(warning -> warning.first().origin().file().equals(file.name()));
        return report.refused() || warned ? fresh : Folders.move(fresh, kept);
    }

    /** The file's faults are reported when it is sorted. */
    private Set<List<String>> approvedIn(AccountFile approvals) {
        Set<List<String>> approved = new HashSet<>();
        approvals.read(
                settings,
                "",
                new RowSink() {
                    @Override
                    public void row(String account, AccountRow row) {
                        approved.add(List.of(account, ((Approval) row).code()));
                    }

                    @Override
                    public void problem(String account, Problem problem) {
                        // A bad row approves nothing.
                    }
                },
                new InputReport());
        return approved;
    }

    private void copyPayments(List<Path> sorted) {
        try (SortedMerge payments = new SortedMerge(
                        sorted.stream().map(dir -> dir.resolve(POSTED)).toList(), Integer.MAX_VALUE);
                EntryWriter out = new EntryWriter(partitioned.entries(IdIndex.Kind.PAYMENTS))) {
            Stream.generate(payments::next).takeWhile(Objects::nonNull).forEach(out::write);
        }
    }

    private static boolean isPayments(AccountFile file) {
        return file.kind() == FileKind.PAYMENTS;
    }
}
