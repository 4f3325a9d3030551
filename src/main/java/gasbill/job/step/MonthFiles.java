package gasbill.job.step;

import gasbill.billing.deferral.GasCostEntry;
import gasbill.billing.journal.Totals;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Money;
import gasbill.home.DiskSync;
import gasbill.home.RecordedFile;
import gasbill.output.csv.BillFile;
import gasbill.output.csv.LedgerFiles;
import gasbill.output.file.WholeFile;
import gasbill.store.AccountHeader;
import gasbill.store.CsvFiles;
import gasbill.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** Writes a month's CSV files and its summary, and records them. */
record MonthFiles(MonthRun run, ReferenceData reference, Path out) {
    static MonthFiles of(MonthRun run) {
        return new MonthFiles(run, run.reference(), run.out());
    }

    /**
     * @param accountsDue how many accounts the input lists
     * @param progress told of each page of accounts, and throws if the work is to stop
     */
    void export(long accountsDue, LongConsumer progress) throws IOException {
        AtomicLong listed = new AtomicLong();
        export().write(
                        List.of(BillFile.values()),
                        page -> {
                            listed.addAndGet(page.accounts().stream()
                                    .filter(AccountHeader::listed)
                                    .count());
                            progress.accept(page.accounts().size());
                        },
                        totals -> {
                            requireWhole(totals, listed.get(), accountsDue);
                            store().totals().replace(month(), totals);
                        },
                        this::record);
    }

    void writeLedgerFiles() {
        LedgerFiles.of(reference, store().books(month()))
                .forEach((name, content) -> record(name, WholeFile.write(out.resolve(name), content)));
    }

    void writeSummary() {
        SummaryWriter.write(run.billedMonths(), reference, run.templates().compiled(), out);
    }

    /** Brings last month's open books up to date with the entries that this month has put in them. Its bills stay as they are. */
    static void updateLastBooks(MonthRun run, Runnable checkpoint) throws IOException {
        YearMonth last = run.month().minusMonths(1);
        Store store = run.store();
        Optional<UUID> digest = store.ledger().digestOfPostedLater(last);
        // A run that was cut off may have replaced some of the files, and so may one that a restore has undone.
        if (digest.equals(store.openBooks().digest(last))
                && (!Files.isDirectory(run.home().out(last))
                        || (run.followsFinishedRun() && hasRecordedEntries(run, last)))) {
            return;
        }
        var files = new MonthFiles(
                run, run.billedMonths().reference(last), run.home().out(last));
        store.openBooks().restart(last, digest.orElse(null));
        files.export()
                .write(
                        BillFile.OF_THE_BOOKS,
                        page -> {
                            store.openBooks().addBalances(page.addedTo());
                            checkpoint.run();
                        },
                        totals -> store.totals().replace(last, totals),
                        files::record);
        files.writeLedgerFiles();
        files.writeSummary();
        DiskSync.names(files.out);
    }

    /** A month's actual cost comes after its bills, and so may come with the next month's run. */
    static void updateLastGasCost(MonthRun run) {
        YearMonth last = run.month().minusMonths(1);
        List<GasCostEntry> entries = run.billedMonths().reviseGasCost(last, run.reference());
        if (!entries.equals(run.store().gasCosts().of(last))) {
            run.store().gasCosts().replace(last, entries);
            // The step for last month's books then writes its files again, since no entries have this digest.
            run.store().openBooks().restart(last, new UUID(0, 0));
        }
    }

    private static boolean hasRecordedEntries(MonthRun run, YearMonth month) {
        String name = BillFile.ENTRIES.fileName();
        CsvFiles.Row recorded = run.store().csvFiles().of(month).get(name);
        return recorded == null
                || RecordedFile.changeTo(run.home().out(month).resolve(name), recorded.sha256())
                        .isEmpty();
    }

    /** No account may be missed, and no money may appear or vanish between two months. */
    private void requireWhole(Totals totals, long listed, long accountsDue) {
        if (listed != accountsDue) {
            throw new JobFailure("The input lists " + accountsDue + " accounts, but " + listed + " have a result.");
        }
        YearMonth before = month().minusMonths(1);
        Money expected =
                totals.receivablesFrom(run.billedMonths().store(before).totals().of(before));
        if (!expected.equals(totals.dollars(Totals.Measure.RECEIVABLES))) {
            throw new JobFailure(
                    "The accounts' balances come to %s, but last month's with this month's charges, payments and adjustments come to %s."
                            .formatted(
                                    totals.dollars(Totals.Measure.RECEIVABLES).display(), expected.display()));
        }
    }

    private CsvExport export() {
        return new CsvExport(
                store(),
                reference,
                run.options().statements(),
                out,
                run.options().threads());
    }

    private void record(String name, String sha256) {
        store().csvFiles().put(month(), name, sha256);
    }

    private Store store() {
        return run.store();
    }

    private YearMonth month() {
        return reference.month();
    }
}
