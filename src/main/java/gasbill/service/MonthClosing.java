package gasbill.service;

import gasbill.billing.journal.Totals;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.home.DiskSync;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.home.RunLock;
import gasbill.job.step.DatabaseFailures;
import gasbill.service.outbox.Recovery;
import gasbill.service.status.MonthStatus;
import gasbill.service.status.UnreadInput;
import gasbill.service.verify.Verification;
import gasbill.service.verify.Verifier;
import gasbill.store.MonthMarks;
import gasbill.store.Months;
import gasbill.store.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Closes a month with finance's sign-off. That changes the month's row in the database, and no file but its run.json. */
public final class MonthClosing {
    private MonthClosing() {}

    /** What to do if accounts are still held. */
    public enum Held {
        REFUSE,
        ALLOW
    }

    /**
     * @param backup null if none was wanted or it failed
     * @param backupFailure why it failed, or null
     */
    public record Closed(
            Verification verdict,
            @Nullable Path backup,
            @Nullable String backupFailure) {}

    public static Closed close(HomeFolder home, YearMonth month, String by, Held held) {
        return close(home, month, by, held, store -> {});
    }

    /**
     * Verifies the month under the run lock, and records who signed it and when.
     * @param asSeen throws if the month is no longer as the signer saw it
     *
     * @throws Refusal with the reasons, if it cannot be signed
     */
    public static Closed close(HomeFolder home, YearMonth month, String by, Held held, Consumer<Store> asSeen) {
        if (by.isBlank()) {
            throw new Refusal("The sign-off records who closed the month. Give a name.");
        }
        try (Store store = home.requireStore();
                RunLock lock = RunLock.take(home)) {
            Months.Row row = BilledMonths.of(store, month).requireFinished(month);
            OffsetDateTime signedAt = row.closedAt();
            if (row.closedBy() != null && signedAt != null) {
                throw new Refusal("%s is already closed: %s signed it at %s."
                        .formatted(month, row.closedBy(), signedAt.toInstant()));
            }
            asSeen.accept(store);
            Recovery.run(home, store);
            if (row.state() == Months.State.DRAFT && store.marks().has(month, MonthMarks.Mark.NEEDS_RUN)) {
                throw new Refusal(
                        "%s was not closed: it has bills that are out of date, as after a recall, an approval or a restore. Run it first: rerun --month %1$s"
                                .formatted(month));
            }
            Totals totals = store.totals().of(month);
            long waiting = totals.accounts(Bill.Status.WAITING);
            if (waiting > 0) {
                throw new Refusal(
                        "%s was not closed: it has %s waiting for a bill date. Run it again on its last bill date, or without --as-of."
                                .formatted(month, Numbers.count(waiting, "account")));
            }
            Verification verdict = Verifier.verify(home, store, month);
            List<String> reasons = new ArrayList<>(verdict.faults());
            long stillHeld = totals.accounts(Bill.Status.HELD);
            if (stillHeld > 0 && held == Held.REFUSE) {
                reasons.add(heldReason(row, stillHeld));
            }
            reasons.addAll(missingGasCosts(store, month));
            if (!reasons.isEmpty()) {
                throw new Refusal(
                        month + " was not closed" + (verdict.isSound() ? ":" : ", because it does not verify:"),
                        reasons);
            }
            new DiskSync(home.out(month)).finish();
            lock.requireHeld();
            store.months().close(month, by.strip(), Release.now());
            store.database().sync();
            MonthStatus.rewrite(home, store, month);
            UnreadInput.atClose(store, month).ifPresent(home.monitor()::warn);
            ownApprovals(store, month, by).ifPresent(home.monitor()::warn);
            return backUp(home, store, verdict);
        }
    }

    /** An auditor will ask whether signers checked their own work. */
    public static Optional<String> ownApprovals(Store store, YearMonth month, String signer) {
        // An approval raises no flag while something else holds its account.
        long inTheSite = store.reviewQueue().approvals(month).values().stream()
                .flatMap(List::stream)
                .filter(approval -> approval.by().equalsIgnoreCase(signer.strip()))
                .count();
        long approved = Math.max(inTheSite, store.findings().approvedBy(month, signer));
        return approved == 0
                ? Optional.empty()
                : Optional.of(
                        "%s also approved %s in %s.".formatted(signer.strip(), Numbers.count(approved, "hold"), month));
    }

    /** Looks through the latest month, since a cost that came late may have been booked in a later one. */
    private static List<String> missingGasCosts(Store store, YearMonth month) {
        YearMonth latest = store.months().latest().orElseThrow().month();
        return BilledMonths.of(store, month).gasCostsBefore(latest.plusMonths(1), Map.of()).carried().stream()
                .filter(key -> key.month().equals(month))
                .map(key -> "%s has no actual cost of gas. Add its row to gas-costs.csv, and run %s again."
                        .formatted(key.state(), latest))
                .toList();
    }

    private static Closed backUp(HomeFolder home, Store store, Verification verdict) {
        YearMonth latest = store.months().latest().orElseThrow().month();
        if (!wantsBackup(home, BilledMonths.of(store, latest).reference(latest))) {
            return new Closed(verdict, null, null);
        }
        String failure = tryBackup(() -> new Backups(home).write(store.database(), home.lastCloseBackup()))
                .orElse(null);
        return new Closed(verdict, failure == null ? home.lastCloseBackup() : null, failure);
    }

    /** The embedded database is backed up at a close, since its file may not survive a power cut in the next run. */
    public static boolean wantsBackup(HomeFolder home, ReferenceData latest) {
        return home.postgres() == null && latest.utility().settings().backupOnClose();
    }

    /** @return why it failed, if it did. The month stays closed all the same. */
    public static Optional<String> tryBackup(IORunnable backup) {
        try {
            backup.run();
            return Optional.empty();
        } catch (IOException | RuntimeException e) {
            LoggerFactory.getLogger(MonthClosing.class).error("The backup after closing failed", e);
            return Optional.of("The month is closed, but its backup failed. " + DatabaseFailures.describe(e));
        }
    }

    private static String heldReason(Months.Row month, long held) {
        return Numbers.count(held, "account") + (held == 1 ? " is" : " are") + " held. "
                + (month.state() == Months.State.DRAFT ? "Fix the rows in exceptions.csv and rerun, or close" : "Close")
                + " with --allow-held and bill them in a later month's corrections.csv.";
    }
}
