package gasbill.service.outbox;

import gasbill.billing.value.Money;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.store.Emails;
import gasbill.store.IssueBatches;
import gasbill.store.MonthMarks;
import gasbill.store.Recalls;
import gasbill.store.StatementHeader;
import gasbill.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVRecord;

/**
 * Records a month's batches, e-mails and recalls in the home, and plays them back into a database that has lost them.
 * Playing an event twice changes nothing.
 */
public final class MailEvents implements AutoCloseable {
    /** The log stores these names. */
    private enum Event {
        ISSUED,
        RECALLED,
        SEND_USED,
        SENT,
        REFUSED
    }

    private final Store store;
    private final YearMonth month;
    private final MailLog log;
    private boolean inStep = true;
    private boolean fewerDelivered;

    /** The caller has been through {@link Recovery}, so the database has every earlier event. */
    public MailEvents(HomeFolder home, Store store, YearMonth month) {
        this.store = store;
        this.month = month;
        this.log = new MailLog(home, store, month);
    }

    static void takeInForgotten(HomeFolder home, Store store, YearMonth month) {
        try (MailLog log = new MailLog(home, store, month)) {
            try {
                List<CSVRecord> unread = log.unread();
                if (!unread.isEmpty()) {
                    store.inTransaction(() -> {
                        unread.forEach(event -> play(home, store, month, event));
                        store.toIssue().outdatePastDueFrom(month);
                        log.markRead();
                    });
                }
            } catch (IOException
                    | UncheckedIOException
                    | IllegalArgumentException
                    | IndexOutOfBoundsException
                    | DateTimeException unreadable) {
                throw new Refusal(log.path().getParent()
                        + " records mail that the database may lack, and it cannot be read (" + unreadable.getMessage()
                        + "). Put it back from a copy of the home, since without it a statement may go out twice.");
            }
        }
    }

    /** For a batch that the database has committed. */
    void issued(IssueBatches.Row batch) {
        log.append(
                Event.ISSUED, batch.number(), batch.by(), batch.at(), batch.byMail(), batch.byEmail(), batch.drawn());
    }

    /** For a recall that the database has committed. */
    public void recalled(Recalls.Order order) {
        StatementHeader.Key key = Objects.requireNonNullElse(order.statement(), new StatementHeader.Key("", 0));
        Recalls.Note note = order.note();
        log.append(
                Event.RECALLED,
                order.batch(),
                key.accountId(),
                key.sequence(),
                order.day(),
                note.by(),
                note.at(),
                note.reason());
    }

    /** From now on, an e-mail of the month counts as delivered only once it has been sent. */
    public void sendUsed() {
        if (!store.marks().has(month, MonthMarks.Mark.EMAILED)) {
            logAhead(() -> store.marks().set(month, MonthMarks.Mark.EMAILED), Event.SEND_USED);
            fewerDelivered = true;
        }
    }

    public void sent(Emails.Id id, String address) {
        OffsetDateTime now = Release.now();
        logAhead(
                () -> store.emails().markSent(id, address, now),
                Event.SENT,
                id.batch(),
                id.key().accountId(),
                id.key().sequence(),
                address,
                now);
    }

    /** @return false if it was refused before */
    public boolean refused(Emails.Id id, String why) {
        boolean first = store.emails().markRefused(id, why);
        log.append(Event.REFUSED, id.batch(), id.key().accountId(), id.key().sequence(), why);
        fewerDelivered |= first;
        return first;
    }

    /** If the database fails in between, the next command takes the event from the log. */
    private void logAhead(Runnable inDatabase, Object... event) {
        inStep = false;
        log.append(event);
        inDatabase.run();
        inStep = true;
    }

    @Override
    public void close() {
        try (log) {
            if (inStep) {
                if (fewerDelivered) {
                    store.inTransaction(() -> store.toIssue().outdatePastDueFrom(month));
                }
                log.markRead();
            }
        }
    }

    private static void play(HomeFolder home, Store store, YearMonth month, CSVRecord line) {
        switch (Event.valueOf(line.get(0))) {
            case ISSUED ->
                new LostStatements(home, store, month)
                        .takeIn(new IssueBatches.Row(
                                month,
                                Integer.parseInt(line.get(1)),
                                line.get(2),
                                OffsetDateTime.parse(line.get(3)),
                                Long.parseLong(line.get(4)),
                                Long.parseLong(line.get(5)),
                                Money.dollars(line.get(6))));
            case RECALLED -> {
                Emails.Id id = idIn(month, line);
                store.recalls()
                        .take(
                                month,
                                new Recalls.Order(
                                        id.batch(),
                                        id.key().sequence() == 0 ? null : id.key(),
                                        LocalDate.parse(line.get(4)),
                                        new Recalls.Note(line.get(5), OffsetDateTime.parse(line.get(6)), line.get(7))));
            }
            case SEND_USED -> store.marks().set(month, MonthMarks.Mark.EMAILED);
            case SENT -> store.emails().markSent(idIn(month, line), line.get(4), OffsetDateTime.parse(line.get(5)));
            case REFUSED -> store.emails().markRefused(idIn(month, line), line.get(4));
        }
    }

    private static Emails.Id idIn(YearMonth month, CSVRecord line) {
        return new Emails.Id(
                month,
                new StatementHeader.Key(line.get(2), Integer.parseInt(line.get(3))),
                Integer.parseInt(line.get(1)));
    }
}
