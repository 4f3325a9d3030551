package gasbill.service.reprint;

import gasbill.billing.result.Bill;
import gasbill.home.BillLookup;
import gasbill.home.BilledMonths;
import gasbill.home.DiskSync;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.home.RunLock;
import gasbill.service.status.MonthStatus;
import gasbill.service.verify.Verification;
import gasbill.service.verify.Verifier;
import gasbill.store.AccountHeader;
import gasbill.store.RunOptions;
import gasbill.store.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes a month's missing or damaged files again from its stored bills. No figure changes, so the month may be closed. */
public final class Reprint {
    private Reprint() {}

    /**
     * @param account null for every file of the month
     * @param reports null for the templates that the month was last run with
     */
    public record Request(
            YearMonth month,
            @Nullable String account,
            @Nullable Path reports) {}

    /**
     * @param batchFolders gives the folder in the outbox for a batch's number
     * @throws Refusal if the stored bills do not verify, since a reprint would then make wrong figures look original
     */
    @SuppressWarnings("try")
    public static ReprintLog run(HomeFolder home, Request request, IntFunction<Path> batchFolders) {
        YearMonth month = request.month();
        try (Store store = home.requireStore();
                RunLock lock = RunLock.take(home)) {
            BilledMonths billedMonths = BilledMonths.of(store, month);
            billedMonths.requireFinished(month);
            RunOptions options = store.runs().lastOptions(month);
            var statements = new StoredStatements(home, billedMonths, month, request.reports());
            ReprintLog log = statements.log();
            String account = request.account();
            if (account != null) {
                statements.reprintDamaged(billOf(store, month, account).statements());
            } else {
                Verification verdict = Verifier.verify(home, store, month);
                if (!verdict.storedFaults().isEmpty()) {
                    throw new Refusal(
                            "Nothing was reprinted, because the stored bills of " + month
                                    + " do not verify. Restore the database from a backup.",
                            verdict.storedFaults());
                }
                new MonthFileReprint(
                                billedMonths,
                                statements.reference(),
                                options,
                                home.out(month),
                                statements.templates(),
                                log)
                        .reprint(verdict.damagedFiles());
                statements.reprintAllDamaged(options);
                new BundleReprint(store, month, statements.templates(), log)
                        .reprint(options, home.out(month), batchFolders);
                if (!Files.exists(home.out(month).resolve(MonthStatus.FILE))) {
                    MonthStatus.of(home, store, month).writeTo(home);
                }
            }
            new DiskSync(home.out(month)).finish();
            DiskSync.names(home.out(month));
            store.database().sync();
            return log;
        }
    }

    private static AccountHeader billOf(Store store, YearMonth month, String account) {
        AccountHeader bill = BillLookup.requireHeader(store, month, account.strip());
        if (bill.status() != Bill.Status.BILLED) {
            throw new Refusal("Account %s was %s in %s, so it has no statement."
                    .formatted(account, bill.status().code(), month));
        }
        return bill;
    }
}
