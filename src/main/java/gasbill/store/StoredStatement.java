package gasbill.store;

import gasbill.billing.ledger.Statement;
import gasbill.store.format.EncodedAccount;
import java.time.LocalDate;

/**
 * A statement as it was fetched, and not yet decoded.
 *
 * @param whole false if a row that the header names is missing
 */
public record StoredStatement(StatementHeader header, EncodedAccount encoded, boolean whole) {
    public Statement read() {
        if (!whole) {
            throw new IllegalArgumentException(
                    "Stored data is damaged: account " + header.accountId() + " lacks a record of " + header.month());
        }
        return encoded.readStatement(header.accountId());
    }

    /** A closed month's records keep their due date, though the customer may have been given a later one. */
    public Statement readAsMailed() {
        LocalDate due = header.mailedDue();
        return due == null ? read() : read().dueOn(due);
    }
}
