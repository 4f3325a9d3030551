package gasbill.simulation;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What an account's earlier statements have made due by a bill date. This is the fifth invariant.
 *
 * @param missed the latest due date that has passed
 * @param onLastBill whether the last statement that was delivered has fallen due
 */
record Arrears(long fallenDue, Optional<LocalDate> missed, boolean onLastBill) {
    static Arrears on(LocalDate day, List<Statement> earlier, Mail mail) {
        long asked = 0;
        Optional<LocalDate> due = Optional.empty();
        boolean hasPassed = true;
        Arrears arrears = new Arrears(0, due, true);
        for (Statement statement : earlier) {
            if (mail.wasDelivered(statement)) {
                asked = statement.amountDue();
                due = Optional.of(mail.dueDateOf(statement));
                // A draw has seven days to come back as a payment.
                hasPassed = due.get()
                        .plusDays(statement.isDrawn() ? Autopay.DAYS_PENDING : 0)
                        .isBefore(day);
            } else if (statement != earlier.get(0)) {
                // It asks for nothing, but what it shows as paid counts against what was asked before.
                asked += Statement.effectOnPastDue(statement.entries(), statement.meter());
            }
            asked = Math.min(asked, statement.balance());
            arrears = hasPassed
                    ? new Arrears(asked, due, true)
                    : new Arrears(
                            Math.min(statement.pastDue(), statement.balance()),
                            statement.arrears().missed(),
                            false);
        }
        return arrears;
    }
}
