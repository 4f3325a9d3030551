package gasbill.service.verify;

import gasbill.home.HomeFolder;
import gasbill.home.ParallelTasks;
import gasbill.home.RecordedFile;
import gasbill.output.statement.StatementPaths;
import gasbill.store.CsvFiles;
import gasbill.store.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the files of a month that are not as they were written. It reads no bills, so it is quicker than {@link Verifier}. */
public final class DamagedFiles {
    private static final int PAGE = 500;

    private DamagedFiles() {}

    /** Describes the first few damaged files. Statements are not checked if their whole folder has been moved away. */
    public static List<String> of(HomeFolder home, Store store, YearMonth month) {
        Path out = home.out(month);
        FaultList faults = new FaultList();
        Map<String, CsvFiles.Row> csvFiles = store.csvFiles().of(month);
        // A file with no digest on record can only be compared with the stored bills.
        Set<String> unlikeTheBills =
                csvFiles.values().stream().anyMatch(file -> file.sha256().isEmpty())
                        ? Verifier.verify(home, store, month).damagedFiles()
                        : Set.of();
        csvFiles.forEach((name, file) -> {
            if (!file.sha256().isEmpty()) {
                RecordedFile.changeTo(out.resolve(name), file.sha256())
                        .ifPresent(change -> faults.addFile(name, change));
            } else if (unlikeTheBills.contains(name)) {
                faults.addFile(name, " is missing, or is not what the stored bills give.");
            }
        });
        StatementCheck statements = new StatementCheck(store, out, store.runs().lastOptions(month));
        statements.checkSummaries(month, faults);
        if (Files.isDirectory(out.resolve(StatementPaths.FOLDER))) {

            try (ParallelTasks<FaultList> pages = ParallelTasks.onAllCores(faults::addAll)) {
                store.headers()
                        .eachPage(
                                month,
                                PAGE,
                                page -> pages.submit(() -> {
                                    FaultList found = new FaultList();
                                    statements.check(page.headers(), found).close();
                                    return found;
                                }));
                pages.finish();
            }
        }
        return faults.lines();
    }
}
