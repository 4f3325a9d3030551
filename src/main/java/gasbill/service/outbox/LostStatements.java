package gasbill.service.outbox;

import static java.util.Objects.requireNonNull;

import gasbill.billing.ledger.Statement;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Numbers;
import gasbill.home.HomeFolder;
import gasbill.home.Release;
import gasbill.service.reprint.MovedDueDates;
import gasbill.store.AccountHeader;
import gasbill.store.IssueBatches;
import gasbill.store.IssuedStatements;
import gasbill.store.MonthMarks;
import gasbill.store.Months;
import gasbill.store.PagedCursor;
import gasbill.store.Recalls;
import gasbill.store.StatementHeader;
import gasbill.store.Store;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The statements of one month that were mailed, and that a restored database does not know. They count as issued at once,
 * and each is then matched with the statement that the database has, or that a run makes again.
 */
public record LostStatements(HomeFolder home, Store store, YearMonth month) {
    /** No draw is dated after this, so a recall on that day cancels none. Nobody has told the payment processor of it. */
    private static final LocalDate DRAWS_STAND = LocalDate.of(9999, 12, 31);

    void takeIn(IssueBatches.Row batch) {
        if (store.batches().find(month, batch.number()).isPresent()) {
            return;
        }
        store.batches().add(batch);
        BatchRecord.read(home, month, batch.number(), this::takeIn);
        String name = Outbox.nameOf(month, batch.number());
        DrawList.takeInForgotten(home, store, name::equals);
        store.marks().set(month, MonthMarks.Mark.RESTORED);
        if (!isIn(Months.State.CLOSED)) {
            store.marks().set(month, MonthMarks.Mark.NEEDS_RUN);
        }
        home.monitor()
                .warn("The database had lost batch " + name
                        + ", as after a restore. It is on record again, and none of it goes out twice.");
    }

    private void takeIn(BatchRecord.Line line) {
        IssuedStatements.Row row = line.row();
        if (line.role() == BatchRecord.Role.PUT_ON_PAPER) {
            store.issued().putOnPaperUnmatched(month, row);
            return;
        }
        // A recall is logged just after its commit, so a kill may have kept one out of the log.
        store
                .recalls()
                .ordersFor(month, row.key().accountId(), DRAWS_STAND, noteOf("A later batch replaced it."))
                .stream()
                .filter(order -> row.key().equals(order.statement()))
                .forEach(order -> store.recalls().take(month, order));
        store.issued().insert(month, List.of(row));
        if (line.role() == BatchRecord.Role.AWAITS_DRAW) {
            store.draws().await(month, Map.of(row.key(), requireNonNull(row.dueDate())));
        }
    }

    /**
     * Matches each statement that is as it was mailed. Once the month has been run, one that is not is recalled. An account
     * that is held or waiting has no statement to compare yet.
     *
     * @return whether anything changed
     */
    public boolean settle() {
        if (!store.marks().has(month, MonthMarks.Mark.RESTORED)
                || store.months().find(month).isEmpty()) {
            return false;
        }
        boolean upToDate = isIn(Months.State.DRAFT) && !store.marks().has(month, MonthMarks.Mark.NEEDS_RUN);
        List<Recalls.Order> recalls = new ArrayList<>();
        AtomicBoolean matched = new AtomicBoolean();
        store.inTransaction(() -> {
            PagedCursor<IssuedStatements.Row> rows = store.issued().unmatched(month);
            for (IssuedStatements.Row row = rows.next(); row != null; row = rows.next()) {
                AccountHeader account =
                        store.headers().find(month, row.key().accountId()).orElse(null);
                if (account != null && match(account, row)) {
                    matched.set(true);
                } else if (upToDate && hasComeOutDifferently(account, row.key())) {
                    recalls.add(new Recalls.Order(
                            row.batch(),
                            row.key(),
                            DRAWS_STAND,
                            noteOf("It came out differently after a restore. Its draw stands.")));
                }
            }
            Set<Integer> batches = new TreeSet<>();
            recalls.forEach(
                    order -> batches.addAll(store.recalls().take(month, order).batches()));
            new Outbox(home, month).listRecalled(store, batches);
            if (store.issued().unmatched(month).peek() == null) {
                store.marks().clear(month, MonthMarks.Mark.RESTORED);
            }
        });
        report(recalls);
        return matched.get() || !recalls.isEmpty();
    }

    private boolean match(AccountHeader account, IssuedStatements.Row mailed) {
        int sequence = mailed.key().sequence();
        // A second statement shows the first one's balance, so it matches only while the first is issued.
        boolean firstIsMissing =
                sequence != 1 && store.issued().among(account.statements()).isEmpty();
        if (account.statements().size() < sequence || firstIsMissing) {
            return false;
        }
        Statement stored = store.records()
                .statement(account.statements().get(sequence - 1))
                .read();
        if (!BatchRecord.digestOf(stored).equals(mailed.unmatched())) {
            return false;
        }
        LocalDate due = requireNonNull(mailed.dueDate());
        store.issued()
                .match(month, mailed.key(), due.equals(stored.bill().dates().dueDate()) ? null : due);
        if (!due.equals(stored.dueDate())) {
            new MovedDueDates(home, store, month).rewrite(account, sequence, due);
        }
        return true;
    }

    /** A second statement is made only once its day has come, so a missing one proves nothing. */
    private static boolean hasComeOutDifferently(@Nullable AccountHeader account, StatementHeader.Key key) {
        return account == null
                || account.status() == Bill.Status.IDLE
                || account.statements().size() >= key.sequence();
    }

    private void report(List<Recalls.Order> recalls) {
        if (!recalls.isEmpty()) {
            try (var events = new MailEvents(home, store, month)) {
                recalls.forEach(events::recalled);
            }
            home.monitor()
                    .warn(
                            "In %s, %s came out differently after the restore, such as that of account %s. Each is recalled, and the next batch has its replacement. Cancel no draw, since a replacement draws only what is left."
                                    .formatted(
                                            month,
                                            Numbers.count(recalls.size(), "issued statement"),
                                            requireNonNull(recalls.get(0).statement())
                                                    .accountId()));
        }
    }

    private static Recalls.Note noteOf(String reason) {
        return new Recalls.Note(Release.user(), Release.now(), reason);
    }

    private boolean isIn(Months.State state) {
        return store.months().find(month).filter(row -> row.state() == state).isPresent();
    }
}
