package gasbill.service.issue;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.home.DiskSync;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.home.RunLock;
import gasbill.output.file.Csv;
import gasbill.output.file.WholeFile;
import gasbill.service.BillLookup;
import gasbill.store.Months;
import gasbill.store.PagedCursor;
import gasbill.store.Recalls;
import gasbill.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes issued statements back from a draft month, under the run lock. The next run bills their accounts afresh. */
public record Recalling(HomeFolder home, YearMonth month, Recalls.Note note) {

    public static final int LONGEST_REASON = 500;

    private static final String FILE = "recalled.csv";
    private static final int PAGE = 1_000;

    public Recalling {
        if (note.reason().isBlank()
                || note.reason().length() > LONGEST_REASON
                || note.reason().chars().anyMatch(Character::isISOControl)) {
            throw new Refusal("A recall is recorded with its reason. Give one, on one line of at most " + LONGEST_REASON
                    + " characters.");
        }
    }

    public Recalls.Taken batch(int number) {
        return recall(
                store -> {
                    if (number < 1 || number > store.batches().of(month).size()) {
                        throw new Refusal("%s has no batch %s. Its batches are the folders in %s."
                                .formatted(month, number, home.outbox()));
                    }
                    return store.recalls().takeBatch(month, number, note, dayIn(store));
                },
                "Every statement of batch " + Outbox.nameOf(month, number) + " has already been recalled.");
    }

    public Recalls.Taken account(String id) {
        return recall(
                store -> store.recalls()
                        .takeAccount(month, BillLookup.require(store, month, id).id(), note, dayIn(store)),
                "Account " + id + " has no issued statement for " + month + ", so there is nothing to recall.");
    }

    /** What was done, and what the operator still has to do, in sentences. */
    public static List<String> inWords(YearMonth month, Recalls.Taken taken) {
        List<String> words = new ArrayList<>();
        words.add("Recalled %s. Tell the mail house: %s in %s lists what to pull."
                .formatted(
                        Numbers.count(taken.statements(), "statement"),
                        FILE,
                        taken.batches().stream()
                                .map(batch -> Outbox.nameOf(month, batch))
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

    @SuppressWarnings("try")
    private Recalls.Taken recall(Function<Store, Recalls.Taken> take, String ifNone) {
        try (RunLock lock = home.lockBilled();
                Store store = home.requireStoreToWrite()) {
            if (BilledMonths.of(store, month).rowOf(month).state() == Months.State.CLOSED) {
                throw new Refusal(
                        month
                                + " is closed, so its statements stand. Put a bill right in a later month's corrections.csv or rebills.csv.");
            }
            Outbox outbox = new Outbox(home, month);
            outbox.recover(store.batches().of(month));
            DrawList.takeInForgotten(home, store);
            Recalls.Taken taken = requireNonNull(new TransactionTemplate(store.transactions()).execute(status -> {
                Recalls.Taken found = take.apply(store);
                if (found.statements() == 0) {
                    throw new Refusal(ifNone);
                }
                // Before the commit, so that a recall which was killed can be made again and never lacks its file.
                found.batches().forEach(batch -> writeList(store, batch, outbox.folderOf(batch)));
                lock.requireHeld();
                return found;
            }));
            store.database().sync();
            IssueStatus.report(home, store, month);
            return taken;
        }
    }

    private LocalDate dayIn(Store store) {
        return MailingDate.in(store, null)
                .of(BilledMonths.of(store, month).reference(month).firstBillDate());
    }

    private void writeList(Store store, int batch, Path folder) {
        try (WholeFile file = new WholeFile(folder.resolve(FILE))) {
            file.out()
                    .write(Csv.withHeader("account_id,amount_due,autopay,emailed,by,at,reason")
                            .bytes());
            PagedCursor<Recalls.Row> rows = store.recalls().from(month, batch);
            while (rows.peek() != null) {
                Csv csv = new Csv();
                rows.next(PAGE)
                        .forEach(row -> csv.text(row.accountId())
                                .money(row.amountDue())
                                .text(row.autopay() ? "yes" : "")
                                .text(row.emailed() ? "yes" : "")
                                .text(row.note().by())
                                .text(row.note().at().toInstant().toString())
                                .text(row.note().reason())
                                .endRow());
                file.out().write(csv.bytes());
            }
            file.commit();
            DiskSync.names(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
