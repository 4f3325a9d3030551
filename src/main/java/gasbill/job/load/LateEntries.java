package gasbill.job.load;

import static java.util.Objects.requireNonNull;

import gasbill.billing.ledger.LateRows;
import gasbill.billing.ledger.PostedEntry;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.AccountFile;
import gasbill.input.FileKind;
import gasbill.input.InputReport;
import gasbill.job.workfile.SortedMerge;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.format.InputFormat;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the rows of closed months' files that never posted and now can, and reports whatever else has changed in those files. */
final class LateEntries {
    private final ClosedFolders folders;
    private final YearMonth month;
    private final InputReport report;
    private final Map<String, Path> byId = new LinkedHashMap<>();
    private final Set<String> present = new HashSet<>();
    private final Map<String, Long> stillThere = new HashMap<>();
    private final SortedMap<String, FileTally> added = new TreeMap<>();
    private final SortedMap<String, FileTally> old = new TreeMap<>();
    private final SortedMap<String, FileTally> contradictory = new TreeMap<>();

    LateEntries(ClosedFolders folders, FileKind kind, YearMonth month, SortedFiles sorter, InputReport report) {
        this.folders = folders;
        this.month = month;
        this.report = report;
        List<AccountFile> files = folders.files(kind);
        files.forEach(file -> present.add(file.name()));
        // An adjustment may have waited for its account to be added, but a payment posts whatever account it names.
        if (kind == FileKind.ADJUSTMENTS || files.stream().anyMatch(file -> folders.hasChanged(file.name()))) {
            files.forEach(file -> sort(file, sorter));
        }
    }

    /** The sorted folders of the files that are read. */
    List<Path> sorted() {
        return List.copyOf(byId.values());
    }

    /** The names of the closed months' files that are there, read or not. */
    String summary() {
        return new TreeSet<>(present).toString();
    }

    /** Whether the file of an entry that posted late is gone. Its entries then stay. */
    boolean isArchived(PostedEntry posted) {
        return !isOwn(posted) && !present.contains(posted.file());
    }

    boolean isOwn(PostedEntry row) {
        return row.entry().origin().folder().filter(month::equals).isPresent();
    }

    /**
     * @param lastRun what the month's last run posted under the id
     * @param fault why a row cannot post, whatever other rows there are
     */
    List<PostedEntry> toPost(LateRows id, List<PostedEntry> lastRun, Function<PostedEntry, Optional<Problem>> fault) {
        boolean edited = false;
        for (PostedEntry posted : Lists.filter(id.posted(), row -> byId.containsKey(row.file()))) {
            if (id.stillHas(posted)) {
                stillThere.merge(posted.file(), 1L, Long::sum);
            } else {
                edited = true;
            }
        }
        List<PostedEntry> late = new ArrayList<>();
        for (PostedEntry row : id.unposted()) {
            Optional<Problem> unfit = fault.apply(row);
            unfit.filter(problem -> folders.hasChanged(row.file())).ifPresent(report::warn);
            // A row that was edited has posted already, in its old form.
            if (unfit.isEmpty() && (!edited || row.isReturnNotice())) {
                late.add(row);
            }
        }
        if (late.isEmpty()) {
            return late;
        }
        if (id.contradicts(late)) {
            Lists.filter(late, row -> folders.hasChanged(row.file())).forEach(row -> FileTally.add(contradictory, row));
            return List.of();
        }
        Map<Boolean, List<PostedEntry>> byAge =
                id.postingOf(late).stream().collect(Collectors.partitioningBy(folders::wasThereAtUpgrade));
        requireNonNull(byAge.get(true)).forEach(row -> FileTally.add(old, row));
        List<PostedEntry> posting = requireNonNull(byAge.get(false));
        Lists.without(posting, lastRun, PostedEntry::isSameRowAs).forEach(row -> FileTally.add(added, row));
        return posting;
    }

    /** @param posted what the closed months posted, which is read only if a file has changed */
    void report(Supplier<Stream<PostedEntry>> posted) {
        added.forEach((file, rows) -> warn(
                ProblemKind.LATE_ROWS,
                file,
                "it has %s that came after its month was billed, such as %s. The run of %s posts all such rows."
                        .formatted(rows, rows.example(), month)));
        old.forEach((file, rows) -> warn(
                ProblemKind.LATE_ROWS,
                file,
                "it has %s that an earlier release of Gasbill never posted, such as %s. To post such a row, copy it to the folder of %s."
                        .formatted(rows, rows.example(), month)));
        contradictory.forEach((file, rows) -> warn(
                ProblemKind.LATE_ROWS,
                file,
                "it has %s not posted because another payment or adjustment has the same id, such as %s. To post such a row, give it an id of its own."
                        .formatted(rows, rows.example())));
        if (byId.keySet().stream().anyMatch(folders::hasChanged)) {
            posted.get()
                    .map(PostedEntry::file)
                    .filter(file -> byId.containsKey(file) && folders.hasChanged(file))
                    .collect(Collectors.groupingBy(file -> file, Collectors.counting()))
                    .forEach(this::reportGone);
        }
    }

    private void reportGone(String file, long posted) {
        long gone = posted - stillThere.getOrDefault(file, 0L);
        if (gone > 0) {
            warn(
                    ProblemKind.CLOSED_MONTH_CHANGED,
                    file,
                    "it has lost or changed %s that a closed month posted. What was posted stands, so put the file back as it was. To undo such a row, enter a reversing one in the folder of %s."
                            .formatted(Numbers.count(gone, "row"), month));
        }
    }

    /** A file that its month was billed on has been reported on already. */
    private void sort(AccountFile file, SortedFiles sorter) {
        InputReport its = new InputReport();
        SortedFiles.Sorted sorted = sorter.sort(file, its);
        boolean news = folders.hasChanged(file.name());
        if (its.refused()) {
            present.remove(file.name());
            Consumer<Problem> tell = news && !folders.wasThereAtUpgrade(file) ? report::refuse : report::warn;
            its.refusals().forEach(fault -> tell.accept(fault.first()));
            return;
        }
        byId.put(file.name(), sorted.byId());
        if (news) {
            its.warnings().forEach(warning -> report.warn(warning.first()));
            try (SortedMerge badRows = new SortedMerge(List.of(sorted.byAccount()), AccountChecks.LONGEST_ACCOUNT)) {
                for (WorkEntry bad = badRows.next(); bad != null; bad = badRows.next()) {
                    InputFormat.readToCheck(bad.key(), InputFormat.parse(bad.value()), month)
                            .problems()
                            .forEach(report::warn);
                }
            }
        }
    }

    private void warn(ProblemKind kind, String file, String message) {
        report.warn(new Problem(kind, Origin.of(file), message));
    }
}
