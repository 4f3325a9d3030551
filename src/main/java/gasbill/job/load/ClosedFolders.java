package gasbill.job.load;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.ledger.PostedEntry;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.home.BilledMonths;
import gasbill.input.AccountFile;
import gasbill.input.FileKind;
import gasbill.input.InputFolder;
import gasbill.input.InputReport;
import gasbill.store.Store;
import gasbill.store.format.Digest;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The folders of the two months before the run's own, to which payments and adjustments may have been added since they were billed. */
public final class ClosedFolders {
    public static final int MONTHS_READ = 2;

    private final YearMonth month;
    private final List<AccountFile> entryFiles = new ArrayList<>();
    private final Set<String> changed = new HashSet<>();
    private final Set<UUID> oldRows = new HashSet<>();
    private final Map<YearMonth, Set<UUID>> firstSeen = new ConcurrentHashMap<>();

    /** Warns of each other file that has changed, since nothing reads it again. */
    ClosedFolders(Path input, YearMonth month, @Nullable BilledMonths billed, InputReport report) {
        this.month = month;
        if (billed != null) {
            Lists.filter(
                            billed.before(month),
                            closed -> !closed.plusMonths(MONTHS_READ).isBefore(month))
                    .forEach(closed -> read(input, closed, billed.store(closed), report));
        }
    }

    /** By month, what an earlier release left unposted, where this run is the first to look. */
    public Map<YearMonth, Set<UUID>> firstSeen() {
        return firstSeen;
    }

    /** The SHA-256 of each file of payments or adjustments that has changed, by name. */
    Map<String, String> digests() {
        return entryFiles.stream()
                .filter(file -> hasChanged(file.name()))
                .collect(Collectors.toMap(AccountFile::name, AccountFile::sha256));
    }

    List<AccountFile> files(FileKind kind) {
        return Lists.filter(entryFiles, file -> file.kind() == kind);
    }

    boolean hasChanged(String file) {
        return changed.contains(file);
    }

    /** An office may have made up by hand for a row that an earlier release passed over, so such a row never posts. */
    boolean wasThereAtUpgrade(PostedEntry row) {
        LedgerEntry entry = row.entry();
        return wasThereAtUpgrade(
                entry.origin().folder().orElseThrow(),
                Digest.of(
                        row.accountId(),
                        entry.id(),
                        entry.date().toString(),
                        entry.effect().toString()));
    }

    boolean wasThereAtUpgrade(AccountFile file) {
        return wasThereAtUpgrade(file.month(), Digest.of(file.sha256()));
    }

    private boolean wasThereAtUpgrade(YearMonth closed, UUID digest) {
        Set<UUID> seen = firstSeen.get(closed);
        if (seen != null) {
            seen.add(digest);
        }
        return seen != null || oldRows.contains(digest);
    }

    private void read(Path input, YearMonth closed, Store store, InputReport report) {
        Map<String, String> billedOn = store.runs()
                .last(closed)
                .map(run -> store.runs().inputs(run.id()))
                .orElseGet(TreeMap::new);
        store.oldRows()
                .of(closed)
                .ifPresentOrElse(oldRows::addAll, () -> firstSeen.put(closed, ConcurrentHashMap.newKeySet()));
        InputFolder.filesOf(input, closed)
                .forEach((kind, files) -> files.forEach(file -> {
                    boolean differs = !file.sha256().equals(billedOn.get(file.name()));
                    if (differs) {
                        changed.add(file.name());
                    }
                    if (kind.hasEntries()) {
                        entryFiles.add((AccountFile) file);
                    } else if (differs) {
                        report.warn(new Problem(
                                ProblemKind.CLOSED_MONTH_CHANGED,
                                Origin.of(file.name()),
                                "it has changed since %s was billed, but that month is closed, so its bills stay as they are. %s"
                                        .formatted(closed, remedyFor(kind))));
                    }
                }));
    }

    private String remedyFor(FileKind kind) {
        return switch (kind) {
            case USAGE, DAILY, CORRECTIONS -> "To change a bill's gas, give the row in " + month + "/corrections.csv.";
            case CHARGES, REBILLS, APPROVALS -> "Give any new row in " + month + "/" + kind.fileName() + ".";
            default -> "To apply it, restate the month in " + month + "/corrections.csv.";
        };
    }
}
