package gasbill.service.run;

import gasbill.billing.journal.CycleFigures;
import gasbill.billing.journal.Totals;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Numbers;
import gasbill.home.HomeFolder;
import gasbill.home.ProgressMonitor;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.service.Backups;
import gasbill.service.MonthClosing;
import gasbill.service.status.MonthStatus;
import gasbill.service.verify.DamagedFiles;
import gasbill.store.Store;
import java.nio.file.Files;
import java.time.YearMonth;
import java.util.List;

/** Closes the draft that a month's run follows. That fixes the draft's bills, and may leave its books open for finance. */
record ClosingByRun(HomeFolder home, Store store, ProgressMonitor monitor, YearMonth draft) {
    private static final int MOST_NAMED = 10;

    /** @param next what the month after the draft is billed against */
    void requireMayClose(ReferenceData next) {
        if (next.utility().settings().waitForClose()) {
            throw new Refusal("%s waits until finance has closed %s, as utility.yaml asks: close --month %s"
                    .formatted(next.month(), draft, draft));
        }
        if (!Files.isDirectory(home.out(draft))) {
            monitor.warn(home.out(draft) + " is gone, so " + draft + " closes with its files unchecked.");
            return;
        }
        List<String> damaged = DamagedFiles.of(home, store, draft);
        if (!damaged.isEmpty()) {
            throw new Refusal(
                    "The files of %1$s are damaged, and running the next month would close it. Write them again first: reprint --month %1$s"
                            .formatted(draft),
                    damaged);
        }
    }

    void close(ReferenceData next) {
        boolean booksOpen = next.utility().settings().payments().booksByDate();
        store.inTransaction(() -> {
            store.months().close(draft, null, Release.now());
            store.openBooks().set(draft, booksOpen);
        });
        MonthStatus.rewrite(home, store, draft);
        monitor.began(
                "Running %s closes %s. %s"
                        .formatted(
                                next.month(),
                                draft,
                                booksOpen
                                        ? "Its bills are fixed, and its books stay open until finance signs it or "
                                                + next.month().plusMonths(1) + " is run."
                                        : "Its bills and its books are fixed."),
                0);
        Totals totals = store.totals().of(draft);
        long held = totals.accounts(Bill.Status.HELD);
        if (held > 0) {
            monitor.warn(
                    "%s closes with %s STILL HELD and unbilled. Their balances and payments are carried. Bill them in corrections.csv."
                            .formatted(draft, Numbers.count(held, "account")));
        }
        warnOfUnissued(CycleFigures.statements(totals, day -> true));
    }

    void backUp(ReferenceData next) {
        if (MonthClosing.wantsBackup(home, next)) {
            store.database().sync();
            MonthClosing.tryBackup(() -> new Backups(home).writeQuickly(store.database(), home.lastCloseBackup()))
                    .ifPresentOrElse(
                            monitor::warn,
                            () -> monitor.began("The database is backed up in " + home.lastCloseBackup() + ".", 0));
        }
    }

    /** A month in which nothing was issued counts as mailed whole. */
    private void warnOfUnissued(long statements) {
        long unissued = statements - store.issued().count(draft).all();
        if (unissued > 0 && !store.batches().of(draft).isEmpty()) {
            monitor.warn(
                    "%s closes with %s never issued, which cannot fall due: %s%s. To send them, use: issue --month %1$s"
                            .formatted(
                                    draft,
                                    Numbers.count(unissued, "statement"),
                                    String.join(", ", store.toIssue().firstNotIssued(draft, MOST_NAMED)),
                                    unissued > MOST_NAMED ? " and others" : ""));
        }
    }
}
