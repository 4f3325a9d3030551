package gasbill.job.load;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.ledger.PostedEntry;
import gasbill.billing.reference.Utility;
import gasbill.billing.value.Problem;
import gasbill.home.Folders;
import gasbill.home.Release;
import gasbill.input.AccountFile;
import gasbill.input.FileKind;
import gasbill.input.InputReport;
import gasbill.input.RowSink;
import gasbill.job.workfile.EntryReader;
import gasbill.job.workfile.EntryWriter;
import gasbill.job.workfile.ExternalSorter;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.format.Digest;
import gasbill.store.format.EncodedAccount;
import gasbill.store.format.PostedEntryFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Sorts each input file into a folder. A file whose digest is unchanged is not parsed again, in this month or a later one. */
final class SortedFiles {
    private static final String BY_ACCOUNT = "by-account";
    private static final String BY_ID = "by-id";
    private static final String LEFT_OUT = "left-out";

    private final Utility.Settings settings;
    private final Path cache;
    private final Path scratch;
    private final Runnable checkpoint;
    private final Set<Path> used = ConcurrentHashMap.newKeySet();

    /** One file's rows. Those of payments and adjustments are by id, and only their bad rows are by account. */
    record Sorted(Path dir) {
        Path byAccount() {
            return dir.resolve(BY_ACCOUNT);
        }

        Path byId() {
            return dir.resolve(BY_ID);
        }

        /** How many rows were left out for their status. */
        long leftOut() {
            try (EntryReader count = new EntryReader(dir.resolve(LEFT_OUT))) {
                return Long.parseLong(requireNonNull(count.next()).key());
            }
        }

        void finish(long leftOut) {
            try (EntryWriter count = new EntryWriter(dir.resolve(LEFT_OUT))) {
                count.write(new WorkEntry(Long.toString(leftOut), ByteString.EMPTY));
            }
        }

        private boolean isWhole() {
            return ExternalSorter.isWhole(byAccount())
                    && ExternalSorter.isWhole(byId())
                    && Files.exists(dir.resolve(LEFT_OUT));
        }
    }

    /**
     * @param cache holds the folders that outlast the run
     * @param scratch holds those that do not
     */
    SortedFiles(Utility.Settings settings, Path cache, Path scratch, Runnable checkpoint) {
        this.settings = settings;
        this.cache = cache;
        this.scratch = scratch;
        this.checkpoint = checkpoint;
    }

    /** Safe for several threads. */
    Sorted sort(AccountFile file, InputReport report) {
        String name = nameFor(
                file.kind() == FileKind.APPROVALS ? Release.user() : "",
                file.name(),
                file.sha256(),
                file.mapping().meaning());
        return kept(name).orElseGet(() -> {
            Sorted fresh = fresh(name);
            try (AccountSorter rows = new AccountSorter(fresh.byAccount(), checkpoint);
                    ExternalSorter byId = new ExternalSorter(fresh.byId())) {
                fresh.finish(file.read(
                        settings, Release.user(), file.kind().hasEntries() ? byId(byId, rows) : rows, report));
            }
            // A file with something to report must be read again, so that it is reported again.
            boolean warned = report.warnings().stream()
                    .anyMatch(warning -> warning.first().origin().file().equals(file.name()));
            return report.refused() || warned ? fresh : keep(fresh);
        });
    }

    /** Names a folder for all that its content depends on. */
    String nameFor(String... parts) {
        return Digest.of(
                        Release.version() + " " + EncodedAccount.FORMAT,
                        settings.dayFirstDates() + " " + settings.reads().inclusiveEnd(),
                        Digest.of(parts).toString())
                .toString();
    }

    Optional<Sorted> kept(String name) {
        used.add(cache.resolve(name));
        return Optional.of(new Sorted(cache.resolve(name))).filter(Sorted::isWhole);
    }

    Sorted fresh(String name) {
        return new Sorted(Folders.create(scratch.resolve(name)));
    }

    Sorted keep(Sorted fresh) {
        Path kept = cache.resolve(fresh.dir().getFileName());
        Folders.delete(kept);
        return new Sorted(Folders.move(fresh.dir(), kept));
    }

    void discardUnused() {
        Folders.list(cache).stream().filter(dir -> !used.contains(dir)).forEach(Folders::delete);
    }

    private static RowSink byId(ExternalSorter byId, AccountSorter badRows) {
        return new RowSink() {
            @Override
            public void row(String account, AccountRow row) {
                LedgerEntry entry = (LedgerEntry) row;
                byId.add(entry.key(), PostedEntryFormat.write(new PostedEntry(account, entry)));
            }

            @Override
            public void problem(String account, Problem problem) {
                badRows.problem(account, problem);
            }
        };
    }
}
