package gasbill.service.issue;

import gasbill.billing.ledger.Draw;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.home.DiskSync;
import gasbill.home.FirstFew;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.home.MailingDate;
import gasbill.home.RunLock;
import gasbill.output.file.Csv;
import gasbill.output.file.WholeFile;
import gasbill.service.outbox.DrawList;
import gasbill.service.outbox.OutboxFolder;
import gasbill.service.outbox.Recovery;
import gasbill.store.AccountHeader;
import gasbill.store.Draws;
import gasbill.store.PagedCursor;
import gasbill.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import org.apache.commons.io.function.Uncheck;

/** Lists the autopay draws that have fallen due, under the run lock. It can be killed at any moment: the list is then on record whole, or not at all. */
public final class Drawing {
    private static final String PREFIX = "draws-";

    private final Store store;
    private final LocalDate day;
    private final DrawAmounts amounts;
    private final FirstFew<String> leftAutopay = new FirstFew<>(5);

    /**
     * @param folder where the day's list is, or would be
     * @param listedBefore whether the day had its list already, so that nothing was done
     */
    public record Result(Path folder, long draws, Money total, boolean listedBefore) {}

    private Drawing(Store store, LocalDate day) {
        this.store = store;
        this.day = day;
        this.amounts = new DrawAmounts(store);
    }

    public static Result draw(HomeFolder home, LocalDate day) {
        try (RunLock lock = home.lockBilled();
                Store store = home.requireStoreToWrite()) {
            YearMonth latest =
                    store.months().latest().orElseThrow(home::nothingBilled).month();
            BilledMonths.of(store, latest).requireFinished(latest);
            MailingDate.requireNear(day, latest, "Nothing was drawn");
            Recovery.run(home, store);
            var folder = new OutboxFolder(home, PREFIX + day);
            if (store.draws().lists().containsValue(folder.name()) || Files.exists(folder.path())) {
                return new Result(folder.path(), 0, Money.ZERO, true);
            }
            Drawing drawing = new Drawing(store, day);
            Result result = store.fromTransaction(() -> {
                Result listed = Uncheck.get(() -> drawing.write(folder));
                lock.requireHeld();
                return listed;
            });
            store.database().sync();
            if (result.draws() > 0) {
                folder.publish();
            } else {
                Folders.delete(folder.hidden());
            }
            if (drawing.leftAutopay.count() > 0) {
                home.monitor()
                        .warn(
                                "Autopay has ended for %s since the statement was issued, such as %s. Nothing is drawn, though the statement said that it would be."
                                        .formatted(
                                                Numbers.count(drawing.leftAutopay.count(), "account"),
                                                String.join(", ", drawing.leftAutopay.first())));
            }
            return result;
        }
    }

    /** An older statement goes first, so that a newer one finds its draw pending. */
    private Result write(OutboxFolder folder) throws IOException {
        SortedSet<YearMonth> months = store.draws().monthsDueBy(day);
        if (months.isEmpty()) {
            return new Result(folder.path(), 0, Money.ZERO, false);
        }
        try (WholeFile autopay = new WholeFile(folder.hidden().resolve("autopay.csv"));
                DrawList list = new DrawList(store, folder)) {
            autopay.out().write(Csv.withHeader("account_id,amount,date,draw_id").bytes());
            for (YearMonth month : months) {
                list(store.draws().dueBy(month, 1, day), month, autopay, list);
                list(store.draws().dueBy(month, 2, day), month, autopay, list);
            }
            autopay.commit();
            list.commit();
            DiskSync.names(folder.hidden());
            return new Result(folder.path(), list.count(), list.total(), false);
        }
    }

    private void list(PagedCursor<Draws.Due> due, YearMonth month, WholeFile autopay, DrawList list)
            throws IOException {
        while (due.peek() != null) {
            List<Draws.Row> rows = drawsFor(month, due.next(Draws.PAGE));
            Csv csv = new Csv();
            rows.forEach(row -> csv.text(row.accountId())
                    .money(row.draw().amount())
                    .date(day)
                    .text(row.draw().id())
                    .endRow());
            autopay.out().write(csv.bytes());
            list.add(rows);
        }
    }

    private List<Draws.Row> drawsFor(YearMonth month, List<Draws.Due> statements) {
        List<Draws.Row> rows = new ArrayList<>();
        for (Draws.Due due : statements) {
            AccountHeader stated =
                    store.headers().find(month, due.key().accountId()).orElseThrow();
            String id = Draws.idOf(month, due.key().accountId(), due.batch());
            Money amount = amounts.of(stated, due.key().sequence(), id, due.amountDue(), day);
            if (amount.isPositive() && amounts.consents(stated)) {
                rows.add(new Draws.Row(
                        due.key().accountId(), new Draw(id, month, due.key().sequence(), amount, day, false)));
            } else if (amount.isPositive()) {
                leftAutopay.add(due.key().accountId());
            }
        }
        store.draws().settle(month, Lists.map(statements, Draws.Due::key));
        return rows;
    }
}
