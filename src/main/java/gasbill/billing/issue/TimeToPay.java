package gasbill.billing.issue;

import gasbill.billing.ledger.Statement;
import gasbill.billing.reference.ReferenceData;
import java.time.LocalDate;

/** A customer has the state's least days from mailing to the due date (WAC 480-90-178). */
public final class TimeToPay {
    private TimeToPay() {}

    /** If fewer are left, the customer gets the usual days from mailing, and never fewer than the least. */
    public static LocalDate dueDateOf(Statement statement, LocalDate mailed, ReferenceData reference) {
        int least = statement
                .bill()
                .input()
                .address()
                .map(address -> reference
                        .book()
                        .leastDaysToPay(address.state(), statement.dates().billDate()))
                .orElse(0);
        return statement.dueDate().isBefore(mailed.plusDays(least))
                ? mailed.plusDays(Math.max(least, reference.utility().settings().dueDays()))
                : statement.dueDate();
    }
}
