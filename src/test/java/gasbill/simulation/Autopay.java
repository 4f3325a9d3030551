package gasbill.simulation;

import gasbill.simulation.Mail.Sent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The model of one account's draws. Its amounts are the fourth invariant, worked out from the model's own ledger. */
final class Autopay {
    static final int DAYS_PENDING = 7;

    private final AccountModel account;
    private final List<Draw> listed = new ArrayList<>();

    /** The issued statements that {@code draw} has yet to look at. */
    private final List<Sent> awaited = new ArrayList<>();

    /** A restore forgets that these were looked at, since only a draw leaves a record in the home. */
    private final List<Sent> passedOverSinceBackup = new ArrayList<>();

    static final class Draw {
        final Sent sent;
        final LocalDate date;
        final long amount;
        final boolean byBatch;

        /** The id that the processor quotes, where it has one. */
        String id = "";

        boolean cancelled;

        Draw(Sent sent, LocalDate date, long amount, boolean byBatch) {
            this.sent = sent;
            this.date = date;
            this.amount = amount;
            this.byBatch = byBatch;
        }
    }

    Autopay(AccountModel account) {
        this.account = account;
    }

    Optional<Draw> listWithBatch(Sent sent, LocalDate mailed) {
        return list(sent, mailed, sent.dueDate, true);
    }

    void await(Sent sent) {
        awaited.add(sent);
    }

    /** Follows {@code draw}. */
    List<Draw> listDue(LocalDate day, boolean consents) {
        List<Draw> draws = new ArrayList<>();
        for (Sent sent : dueBy(day)) {
            awaited.remove(sent);
            Optional<Draw> draw = consents ? list(sent, day, day, false) : Optional.empty();
            draw.ifPresentOrElse(draws::add, () -> passedOverSinceBackup.add(sent));
        }
        return draws;
    }

    private Optional<Draw> list(Sent sent, LocalDate day, LocalDate date, boolean byBatch) {
        long amount = Math.min(sent.statement.amountDue(), account.owedUpTo(sent.statement) - pendingOn(day));
        Optional<Draw> draw = Optional.of(new Draw(sent, date, amount, byBatch)).filter(any -> amount > 0);
        draw.ifPresent(listed::add);
        return draw;
    }

    long pendingOn(LocalDate day) {
        List<Draw> pending = new ArrayList<>(listed);
        pending.removeIf(
                draw -> draw.cancelled || draw.date.plusDays(DAYS_PENDING).isBefore(day));
        if (pending.isEmpty()) {
            return 0;
        }
        List<Entry> payments = account.books
                .postings()
                .map(Books.Posting::entry)
                .filter(Entry::isPayment)
                .toList();
        pending.removeIf(draw -> payments.stream().anyMatch(paid -> paid.id().equals(draw.id)));
        for (Entry paid : payments) {
            pending.stream()
                    .filter(draw -> listed.stream().noneMatch(any -> any.id.equals(paid.id())))
                    .filter(draw ->
                            draw.amount == -paid.amount() && !paid.date().isBefore(draw.date))
                    .findFirst()
                    .ifPresent(pending::remove);
        }
        return pending.stream().mapToLong(draw -> draw.amount).sum();
    }

    /** A recall comes in time only for a batch's draw whose date is still ahead. */
    void recall(Sent sent, LocalDate day) {
        awaited.remove(sent);
        passedOverSinceBackup.remove(sent);
        listed.stream()
                .filter(draw -> draw.sent == sent && draw.byBatch && draw.date.isAfter(day))
                .forEach(draw -> draw.cancelled = true);
    }

    /** Oldest first. One that a restore has lost waits until a run has made it again. */
    List<Sent> dueBy(LocalDate day) {
        return awaited.stream()
                .filter(sent -> !sent.lost && !sent.dueDate.isAfter(day))
                .sorted(Comparator.comparing(sent -> sent.statement, Statement.IN_TURN))
                .toList();
    }

    int timesListed() {
        return listed.size();
    }

    void backUp() {
        passedOverSinceBackup.clear();
    }

    void restore() {
        awaited.addAll(passedOverSinceBackup);
        passedOverSinceBackup.clear();
    }
}
