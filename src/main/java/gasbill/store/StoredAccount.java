package gasbill.store;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.store.format.EncodedAccount;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An account's month as it was fetched, and not yet decoded.
 *
 * @param whole false if a row that the header names is missing
 */
public record StoredAccount(AccountHeader header, EncodedAccount encoded, List<LedgerEntry> entries, boolean whole) {
    public AccountMonth read() {
        return intact().read(header.month(), header.id(), entries);
    }

    public AccountState readState() {
        return intact().readState(header.month(), header.id());
    }

    public Statement readStatement() {
        return intact().readStatement(header.id());
    }

    public static EncodedAccount encodedOrNone(@Nullable StoredAccount stored) {
        return stored == null ? EncodedAccount.NONE : stored.encoded;
    }

    private EncodedAccount intact() {
        if (!whole || header.content().isEmpty()) {
            throw new IllegalArgumentException(
                    "Stored data is damaged: account " + header.id() + " lacks a record of " + header.month());
        }
        return encoded;
    }
}
