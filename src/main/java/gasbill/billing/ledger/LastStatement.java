package gasbill.billing.ledger;

import gasbill.billing.value.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What the next statement needs to know of the one before. Until the first, it stands for the opening balance.
 *
 * @param number 0 before the first
 * @param dueDate null before the first
 * @param missed the latest due date before its own bill date, or null if there was none
 * @param drawn whether autopay is to pay it
 */
public record LastStatement(
        int number,
        Money balance,
        Money pastDue,
        Money deferred,
        @Nullable LocalDate dueDate,
        @Nullable LocalDate missed,
        boolean drawn) {
    public static LastStatement opening(Money balance) {
        return new LastStatement(0, balance, Money.ZERO, Money.ZERO, null, null, false);
    }

    public LastStatement followedBy(Statement statement) {
        Balance shown = statement.balance();
        return new LastStatement(
                statement.number(),
                shown.total(),
                shown.pastDue(),
                shown.deferred(),
                statement.dates().dueDate(),
                missedBy(statement.dates().billDate()),
                statement.isDrawn());
    }

    public LastStatement withFigures(int count, Money total, Money overdue, Money notAsked) {
        return new LastStatement(count, total, overdue, notAsked, dueDate, missed, drawn);
    }

    public boolean exists() {
        return number > 0;
    }

    public Money amountDue() {
        return balance.minus(deferred);
    }

    /** Its amount due if it has fallen due before the day, and otherwise its past due amount. */
    Money fallenDueBy(LocalDate day) {
        return (isDueBefore(day) ? amountDue() : pastDue).min(balance);
    }

    /** The latest due date that has passed by the day. */
    @Nullable
    LocalDate missedBy(LocalDate day) {
        return isDueBefore(day) ? dueDate : missed;
    }

    /** A draw takes some days to come back as a payment. */
    boolean isDueBefore(LocalDate day) {
        return dueDate == null
                || dueDate.plusDays(drawn ? Draw.DAYS_PENDING : 0).isBefore(day);
    }
}
