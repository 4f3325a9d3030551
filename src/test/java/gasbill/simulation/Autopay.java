package gasbill.simulation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The model of one account's draws. Its amounts are the fourth invariant, worked out from the model's own ledger. */
final class Autopay {
    static final int DAYS_PENDING = 7;

    private final AccountModel account;
    private final List<Draw> listed = new ArrayList<>();

    /** The issued statements that {@code draw} has yet to look at, oldest first. */
    private final List<Statement> awaited = new ArrayList<>();

    /** A restore forgets that these were looked at, since only a draw leaves a record in the home. */
    private final List<Statement> passedOverSinceBackup = new ArrayList<>();

    static final class Draw {
        final Statement statement;
        final LocalDate date;
        final long amount;
        final boolean byBatch;

        /** The id that the processor quotes, where it has one. */
        String id = "";

        boolean cancelled;

        Draw(Statement statement, LocalDate date, long amount, boolean byBatch) {
            this.statement = statement;
            this.date = date;
            this.amount = amount;
            this.byBatch = byBatch;
        }
    }

    Autopay(AccountModel account) {
        this.account = account;
    }

    Optional<Draw> listWithBatch(Statement statement, LocalDate mailed) {
        return list(statement, mailed, mailed.isAfter(statement.dueDate()) ? mailed : statement.dueDate(), true);
    }

    void await(Statement statement) {
        awaited.add(statement);
    }

    /** Follows {@code draw}. */
    List<Draw> listDue(LocalDate day, boolean consents) {
        List<Draw> draws = new ArrayList<>();
        for (Statement statement : List.copyOf(awaited)) {
            if (!statement.dueDate().isAfter(day)) {
                awaited.remove(statement);
                Optional<Draw> draw = consents ? list(statement, day, day, false) : Optional.empty();
                draw.ifPresentOrElse(draws::add, () -> passedOverSinceBackup.add(statement));
            }
        }
        return draws;
    }

    private Optional<Draw> list(Statement statement, LocalDate day, LocalDate date, boolean byBatch) {
        long amount = Math.min(statement.amountDue(), account.owedUpTo(statement) - pendingOn(day));
        Optional<Draw> draw =
                Optional.of(new Draw(statement, date, amount, byBatch)).filter(any -> amount > 0);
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
    void recall(YearMonth month, LocalDate day) {
        awaited.removeIf(statement -> statement.month().equals(month));
        listed.stream()
                .filter(draw -> draw.statement.month().equals(month) && draw.byBatch && draw.date.isAfter(day))
                .forEach(draw -> draw.cancelled = true);
    }

    boolean isDueBy(LocalDate day) {
        return awaited.stream().anyMatch(statement -> !statement.dueDate().isAfter(day));
    }

    void backUp() {
        passedOverSinceBackup.clear();
    }

    void restore() {
        awaited.addAll(passedOverSinceBackup);
        awaited.sort(Comparator.comparing(Statement::billDate));
        passedOverSinceBackup.clear();
    }
}
