package gasbill.simulation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The model of what has become of one account's statements. */
final class Mail {
    private final Set<YearMonth> monthsWithBatches;
    private final List<Sent> out = new ArrayList<>();
    private final List<Sent> recalled = new ArrayList<>();

    /** A statement as it left. */
    static final class Sent {
        final Statement statement;
        final int batch;
        final LocalDate dueDate;

        /** A restore has lost it, and no run has made it again yet. */
        boolean lost;

        /** It has been lost at some time. */
        boolean everLost;

        private boolean inBackup;

        private Sent(Statement statement, int batch, LocalDate dueDate) {
            this.statement = statement;
            this.batch = batch;
            this.dueDate = dueDate;
        }

        boolean isRedated() {
            return !dueDate.equals(statement.usualDueDate());
        }
    }

    /** @param monthsWithBatches the office's own set, which grows */
    Mail(Set<YearMonth> monthsWithBatches) {
        this.monthsWithBatches = monthsWithBatches;
    }

    /** A statement that would leave too little time to pay gets the usual days from its mailing. */
    Sent send(Statement statement, int batch, LocalDate mailed) {
        LocalDate due = statement.usualDueDate();
        var sent = new Sent(
                statement,
                batch,
                due.isBefore(mailed.plusDays(Tariff.LEAST_DAYS_TO_PAY)) ? mailed.plusDays(Tariff.DUE_DAYS) : due);
        out.add(sent);
        return sent;
    }

    /** A second statement shows the first one's balance, and so goes with that. */
    List<Sent> recall(Sent sent) {
        List<Sent> taken = outIn(sent.statement.month()).stream()
                .filter(each -> each.statement.sequence() >= sent.statement.sequence())
                .toList();
        out.removeAll(taken);
        recalled.addAll(taken);
        return taken;
    }

    /** In the order of their sequence. */
    List<Sent> outIn(YearMonth month) {
        return out.stream().filter(sent -> sent.statement.month().equals(month)).toList();
    }

    List<Sent> recalledIn(YearMonth month) {
        return recalled.stream()
                .filter(sent -> sent.statement.month().equals(month))
                .toList();
    }

    /** How many of the month's statements a run must leave as they are. */
    int standingIn(YearMonth month) {
        return (int) outIn(month).stream().takeWhile(sent -> !sent.lost).count();
    }

    Optional<Sent> firstLostIn(YearMonth month) {
        return outIn(month).stream().filter(sent -> sent.lost).findFirst();
    }

    /** A month in which nothing was issued counts as mailed whole. */
    boolean wasDelivered(Statement statement) {
        return !monthsWithBatches.contains(statement.month()) || find(statement).isPresent();
    }

    LocalDate dueDateOf(Statement statement) {
        return find(statement).map(sent -> sent.dueDate).orElse(statement.usualDueDate());
    }

    private Optional<Sent> find(Statement statement) {
        return out.stream()
                .filter(sent -> !sent.lost && Statement.IN_TURN.compare(sent.statement, statement) == 0)
                .findFirst();
    }

    void backUp() {
        out.forEach(sent -> sent.inBackup = !sent.lost);
    }

    /** A closed month's statements are in every backup, so none of those can come out differently. */
    void restore(YearMonth open) {
        for (Sent sent : outIn(open)) {
            sent.lost = !sent.inBackup;
            sent.everLost |= sent.lost;
        }
    }
}
