package gasbill.billing.ledger;

import gasbill.billing.value.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What the next statement needs to know of the one before. Until the first, it stands for the opening balance.
 *
 * @param number 0 before the first
 * @param dueDate null before the first
 */
public record LastStatement(
        int number,
        Money balance,
        Money pastDue,
        Money deferred,
        @Nullable LocalDate dueDate) {
    public static LastStatement opening(Money balance) {
        return new LastStatement(0, balance, Money.ZERO, Money.ZERO, null);
    }

    public static LastStatement of(Statement statement) {
        Balance shown = statement.balance();
        return new LastStatement(
                statement.number(),
                shown.total(),
                shown.pastDue(),
                shown.deferred(),
                statement.dates().dueDate());
    }

    public boolean exists() {
        return number > 0;
    }

    public Money amountDue() {
        return balance.minus(deferred);
    }

    /** Its amount due if its due date is before the day, and otherwise its past due amount. */
    Money fallenDueBy(LocalDate day) {
        return (dueDate == null || dueDate.isBefore(day) ? amountDue() : pastDue).min(balance);
    }
}
