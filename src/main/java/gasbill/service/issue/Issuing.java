package gasbill.service.issue;

import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.home.RunLock;
import gasbill.output.statement.LetterheadCheck;
import gasbill.service.reprint.StoredStatements;
import gasbill.store.AccountHeader;
import gasbill.store.IssueBatches;
import gasbill.store.IssuedStatements;
import gasbill.store.PagedCursor;
import gasbill.store.Store;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Issues a batch, under the run lock. It can be killed at any moment: the batch is then on record whole, or not at all. */
public final class Issuing {

    private Issuing() {}

    /**
     * @param batch empty if there was nothing to issue
     * @param heldBack statements left out for a flag that nobody has checked
     * @param toRunAgain recalled statements left out because their input has changed
     * @param warning what the batch's statements lack
     */
    public record Result(Optional<IssueBatches.Row> batch, long heldBack, long toRunAgain, Optional<String> warning) {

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
            batch.map(IssueBatches.Row::drawn)
                    .filter(Money::isPositive)
                    .ifPresent(drawn -> words.add("Autopay draws " + drawn.display() + "."));
            if (heldBack > 0) {
                words.add("It leaves out " + Numbers.count(heldBack, "statement")
                        + " with a flag that nobody has checked.");
            }
            if (toRunAgain > 0) {
                words.add("It leaves out " + Numbers.count(toRunAgain, "recalled statement")
                        + " whose input has changed. Run the month again first.");
            }
            return words;
        }
    }

    /** @param date the mailing date, or null for the usual one */
    @SuppressWarnings("try")
    public static Result issue(
            HomeFolder home, IssuedStatements.Selection wanted, @Nullable LocalDate date, String by) {
        YearMonth month = wanted.month();
        try (RunLock lock = home.lockBilled();
                Store store = home.requireStoreToWrite()) {
            BilledMonths billedMonths = BilledMonths.of(store, month);
            billedMonths.requireFinished(month);
            requireKnownCycle(wanted, billedMonths);
            Outbox outbox = new Outbox(home, month);
            int number = outbox.recover(store.batches().of(month));
            PagedCursor<AccountHeader> bills = store.issued().toIssue(wanted);
            Optional<IssueBatches.Row> batch = Optional.empty();
            if (bills.peek() != null) {
                MailingDate mailing = MailingDate.in(store, date);
                mailing.requireLikely();
                DrawList.takeInForgotten(home, store);
                var writer = new BatchWriter(
                        home, store, new StoredStatements(home, billedMonths, month, null), number, mailing);
                OutboxFolder folder = outbox.begin(number);
                store.inTransaction(() -> {
                    store.batches()
                            .add(writer.write(folder, bills, store.issued().countToIssue(wanted), by));
                    lock.requireHeld();
                });
                store.database().sync();
                folder.publish();
                batch = Optional.of(store.batches().of(month).get(number - 1));
            }
            IssueStatus.report(home, store, month);
            long toRunAgain = store.issued().countHeldBack(new IssuedStatements.Selection(month, wanted.cycle(), true));
            var warning = batch.flatMap(made ->
                    LetterheadCheck.atIssue(billedMonths.reference(month).utility()));
            return new Result(batch, store.issued().countHeldBack(wanted) - toRunAgain, toRunAgain, warning);
        }
    }

    private static void requireKnownCycle(IssuedStatements.Selection wanted, BilledMonths billedMonths) {
        String cycle = wanted.cycle();
        if (cycle != null
                && billedMonths.reference(wanted.month()).cycles().named(cycle).isEmpty()) {
            throw new Refusal(
                    "%s has no cycle %s. See its cycles with: status --month %1$s".formatted(wanted.month(), cycle));
        }
    }
}
