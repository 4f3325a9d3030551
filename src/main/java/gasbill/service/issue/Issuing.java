package gasbill.service.issue;

import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.home.HomeFolder;
import gasbill.home.MailingDate;
import gasbill.home.Refusal;
import gasbill.home.RunLock;
import gasbill.output.statement.LetterheadCheck;
import gasbill.service.outbox.Outbox;
import gasbill.service.outbox.OutboxFolder;
import gasbill.service.outbox.Recovery;
import gasbill.service.reprint.StoredStatements;
import gasbill.store.IssueBatches;
import gasbill.store.StatementHeader;
import gasbill.store.StatementsToIssue;
import gasbill.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Issues a batch, under the run lock. It can be killed at any moment: the batch is then on record whole, or not at all. */
public final class Issuing {

    private Issuing() {}

    /**
     * @param batch empty if there was nothing to issue
     * @param redated statements whose due date was moved, to give the time to pay
     * @param heldBack statements left out for a flag that nobody has checked
     * @param toRunAgain statements left out until the month has been run, as after a recall
     * @param warning what the batch's statements lack
     */
    public record Result(
            Optional<IssueBatches.Row> batch, long redated, long heldBack, long toRunAgain, Optional<String> warning) {

        /** What was done and what was left out, in sentences. */
        public List<String> inWords() {
            List<String> words = new ArrayList<>();
            words.add(batch.map(made -> "Batch %s has %s: %s by mail and %s by e-mail."
                            .formatted(
                                    Outbox.nameOf(made.month(), made.number()),
                                    Numbers.count(made.statements(), "statement"),
                                    Numbers.grouped(made.byMail()),
                                    Numbers.grouped(made.byEmail())))
                    .orElse("There was nothing to issue, so no batch was made."));
            if (redated > 0) {
                words.add("The due date is moved on " + Numbers.count(redated, "statement")
                        + ", to leave the time to pay.");
            }
            batch.map(IssueBatches.Row::drawn)
                    .filter(Money::isPositive)
                    .ifPresent(drawn -> words.add("Autopay draws " + drawn.display() + "."));
            if (heldBack > 0) {
                words.add("It leaves out " + Numbers.count(heldBack, "statement")
                        + " with a flag that nobody has checked.");
            }
            if (toRunAgain > 0) {
                words.add(
                        "It leaves out " + Numbers.count(toRunAgain, "statement")
                                + " that a recall, late mail or a withdrawn approval has put out of date. Run the month again first.");
            }
            return words;
        }
    }

    /** @param date the mailing date, or null for the usual one */
    public static Result issue(
            HomeFolder home, StatementsToIssue.Selection wanted, @Nullable LocalDate date, String by) {
        return issue(home, wanted, date, by, store -> {});
    }

    /** @param asSeen throws if the month is no longer as the issuer saw it */
    public static Result issue(
            HomeFolder home,
            StatementsToIssue.Selection wanted,
            @Nullable LocalDate date,
            String by,
            Consumer<Store> asSeen) {
        YearMonth month = wanted.month();
        try (RunLock lock = home.lockBilled();
                Store store = home.requireStoreToWrite()) {
            BilledMonths billedMonths = BilledMonths.of(store, month);
            billedMonths.requireFinished(month);
            requireKnownCycle(wanted, billedMonths);
            asSeen.accept(store);
            Recovery.run(home, store);
            List<StatementHeader> needingPaper = store.issued().needingPaper(month);
            Optional<BatchWriter.Written> written = Optional.empty();
            long ready = store.toIssue().count(wanted);
            if (ready > 0 || !needingPaper.isEmpty()) {
                MailingDate mailing = MailingDate.in(store, date);
                mailing.requireLikely();
                var statements = new StoredStatements(home, billedMonths, month, null);
                Outbox outbox = new Outbox(home, month);
                int number = store.batches().nextNumber(month);
                OutboxFolder folder = outbox.begin(number);
                BatchWriter.Written made = store.fromTransaction(() -> {
                    try (var writer = new BatchWriter(store, statements, folder, number, mailing)) {
                        BatchWriter.Written whole = writer.write(wanted, ready, needingPaper, by);
                        record(store, whole.batch());
                        lock.requireHeld();
                        return whole;
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
                store.database().sync();
                outbox.publish(store, made.batch());
                written = Optional.of(made);
            }
            IssueStatus.report(home, store, month);
            return new Result(
                    written.map(BatchWriter.Written::batch),
                    written.map(BatchWriter.Written::redated).orElse(0L),
                    store.toIssue().countFlagged(wanted),
                    store.toIssue().countOutOfDate(wanted),
                    written.flatMap(made -> LetterheadCheck.atIssue(
                            billedMonths.reference(month).utility())));
        }
    }

    /** Until its first batch, the month counted as mailed whole, and the next month's statements may rest on that. */
    private static void record(Store store, IssueBatches.Row batch) {
        store.batches().add(batch);
        if (batch.number() == 1) {
            store.toIssue().outdatePastDueFrom(batch.month());
        }
    }

    private static void requireKnownCycle(StatementsToIssue.Selection wanted, BilledMonths billedMonths) {
        String cycle = wanted.cycle();
        if (cycle != null
                && !cycle.isEmpty()
                && billedMonths.reference(wanted.month()).cycles().named(cycle).isEmpty()) {
            throw new Refusal(
                    "%s has no cycle %s. See its cycles with: status --month %1$s".formatted(wanted.month(), cycle));
        }
    }
}
