package gasbill.store;

import com.google.protobuf.ByteString;
import gasbill.billing.account.AccountInput;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.result.Bill;
import gasbill.store.format.EncodedAccount;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An account's row for a month. It tells whether the account needs work, and names its bill, statement and history.
 *
 * @param printDigest of all that its statement shows
 * @param secondDigest the same of its second statement, or null
 * @param listed whether the latest input has a good row for it in {@code accounts.csv}
 * @param monthsStated how many months its bill states, which tells how large it is
 * @param runId the last run that changed it, or 0 for one of an earlier release
 */
public record AccountHeader(
        YearMonth month,
        String id,
        Bill.Status status,
        LocalDate billDate,
        Fingerprint fingerprint,
        UUID printDigest,
        @Nullable UUID secondDigest,
        boolean listed,
        int monthsStated,
        long runId,
        RecordIds records,
        ByteString content) {
    /** None unless it is billed. */
    public List<StatementHeader> statements() {
        if (status != Bill.Status.BILLED) {
            return List.of();
        }
        var first = new StatementHeader(month, new StatementHeader.Key(id, 1), records, printDigest, null);
        return secondDigest == null
                ? List.of(first)
                : List.of(
                        first,
                        new StatementHeader(
                                month, new StatementHeader.Key(id, 2), records.latest(), secondDigest, null));
    }

    /** Where the account's ledger stands at the month's end. */
    public Receivable receivable() {
        return EncodedAccount.receivableIn(content);
    }

    /** The rows that described the account in the month. */
    public AccountInput standing() {
        return EncodedAccount.standingIn(id, content);
    }
}
