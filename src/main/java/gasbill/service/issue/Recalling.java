package gasbill.service.issue;

import gasbill.billing.value.Numbers;
import gasbill.home.BillLookup;
import gasbill.home.BilledMonths;
import gasbill.home.HomeFolder;
import gasbill.home.MailingDate;
import gasbill.home.Refusal;
import gasbill.home.RunLock;
import gasbill.service.outbox.MailEvents;
import gasbill.service.outbox.Outbox;
import gasbill.service.outbox.Recovery;
import gasbill.store.Months;
import gasbill.store.Recalls;
import gasbill.store.Store;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Takes issued statements back from a draft month, under the run lock. The next run bills their accounts afresh.
 *
 * @param asSeen throws if the month is no longer as the person who recalls saw it
 */
public record Recalling(HomeFolder home, YearMonth month, Recalls.Note note, Consumer<Store> asSeen) {

    public static final int LONGEST_REASON = 500;

    public Recalling {
        if (note.reason().isBlank()
                || note.reason().length() > LONGEST_REASON
                || note.reason().chars().anyMatch(Character::isISOControl)) {
            throw new Refusal("A recall is recorded with its reason. Give one, on one line of at most " + LONGEST_REASON
                    + " characters.");
        }
    }

    public Recalling(HomeFolder home, YearMonth month, Recalls.Note note) {
        this(home, month, note, store -> {});
    }

    public Recalls.Taken batch(int number) {
        return recall(
                store -> {
                    if (store.batches().find(month, number).isEmpty()) {
                        throw new Refusal("%s has no batch %s. Its batches are the folders in %s."
                                .formatted(month, number, home.outbox()));
                    }
                    return Optional.of(new Recalls.Order(number, null, dayIn(store), note));
                },
                "Every statement of batch " + Outbox.nameOf(month, number) + " has already been recalled.");
    }

    /** Takes back the last one, if the account has two. */
    public Recalls.Taken account(String id) {
        return recall(
                store ->
                        store
                                .recalls()
                                .ordersFor(
                                        month,
                                        BillLookup.require(store, month, id).id(),
                                        dayIn(store),
                                        note)
                                .stream()
                                .findFirst(),
                "Account " + id + " has no issued statement for " + month + ", so there is nothing to recall.");
    }

    /** What was done, and what the operator still has to do, in sentences. */
    public List<String> inWords(Recalls.Taken taken) {
        List<String> words = new ArrayList<>();
        words.add("Recalled %s. Tell the mail house to pull what is listed in %s."
                .formatted(
                        Numbers.count(taken.statements(), "statement"),
                        taken.batches().stream()
                                .map(batch -> new Outbox(home, month)
                                        .recallListOf(batch)
                                        .toString())
                                .collect(Collectors.joining(" and "))));
        if (taken.autopay() > 0) {
            words.add("Have the payment processor cancel " + Numbers.count(taken.autopay(), "draw")
                    + ", since each is asked for again when its statement is.");
        }
        if (taken.drawn() > 0) {
            words.add(
                    "It is too late to stop " + Numbers.count(taken.drawn(), "draw")
                            + ". Cancel none of those with the payment processor, since a new statement draws only what is left.");
        }
        if (taken.emailed() > 0) {
            words.add("E-mail has already gone out for " + Numbers.count(taken.emailed(), "statement")
                    + ", so those customers will get a second one.");
        }
        return words;
    }

    private Recalls.Taken recall(Function<Store, Optional<Recalls.Order>> wanted, String ifNone) {
        try (RunLock lock = home.lockBilled();
                Store store = home.requireStoreToWrite()) {
            if (BilledMonths.of(store, month).rowOf(month).state() == Months.State.CLOSED) {
                throw new Refusal(
                        month
                                + " is closed, so its statements stand. Put a bill right in a later month's corrections.csv or rebills.csv.");
            }
            asSeen.accept(store);
            Recovery.run(home, store);
            Recalls.Order order = wanted.apply(store).orElseThrow(() -> new Refusal(ifNone));
            Recalls.Taken taken = store.fromTransaction(() -> {
                Recalls.Taken found = store.recalls().take(month, order);
                if (found.statements() == 0) {
                    throw new Refusal(ifNone);
                }
                // Before the commit, so that a recall which was killed can be made again and never lacks its file.
                new Outbox(home, month).listRecalled(store, found.batches());
                lock.requireHeld();
                return found;
            });
            try (var events = new MailEvents(home, store, month)) {
                events.recalled(order);
            }
            store.database().sync();
            IssueStatus.report(home, store, month);
            return taken;
        }
    }

    private LocalDate dayIn(Store store) {
        return MailingDate.in(store, null)
                .of(BilledMonths.of(store, month).reference(month).firstBillDate());
    }
}
