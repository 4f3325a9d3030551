package gasbill.store;

import gasbill.billing.ledger.BookedEntry;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.store.format.EncodedAccount;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An account's month as it was fetched, and not yet decoded.
 *
 * @param whole false if a row that the header names is missing
 */
public record StoredAccount(AccountHeader header, EncodedAccount encoded, List<BookedEntry> entries, boolean whole) {
    public AccountMonth read() {
        return intact().read(header.month(), header.id(), entries);
    }

    public AccountState readState() {
        return intact().readState(header.month(), header.id());
    }

    public static EncodedAccount encodedOrNone(@Nullable StoredAccount stored) {
        return stored == null ? EncodedAccount.NONE : stored.encoded;
    }

    /** What a month starts from: the state that the month before left, or a new account's. */
    public static AccountState stateBefore(YearMonth month, String id, @Nullable StoredAccount last) {
        return last == null ? AccountState.before(month, id) : last.readState();
    }

    public static Map<String, StoredAccount> byId(List<StoredAccount> accounts) {
        return accounts.stream()
                .collect(Collectors.toMap(stored -> stored.header().id(), stored -> stored));
    }

    private EncodedAccount intact() {
        if (!whole || header.content().isEmpty()) {
            throw new IllegalArgumentException(
                    "Stored data is damaged: account " + header.id() + " lacks a record of " + header.month());
        }
        return encoded;
    }
}
