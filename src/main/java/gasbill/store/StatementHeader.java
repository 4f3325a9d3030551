package gasbill.store;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Names one of an account's statements of a month.
 *
 * @param printDigest of all that it shows
 * @param mailedDue the due date that it was mailed with, where the caller wants that and it may differ
 */
public record StatementHeader(
        YearMonth month,
        Key key,
        RecordIds records,
        UUID printDigest,
        @Nullable LocalDate mailedDue) {
    /** @param sequence 1, or 2 for the month's second */
    public record Key(String accountId, int sequence) {}

    /** In the accounts' order. */
    public static List<StatementHeader> allOf(List<AccountHeader> accounts) {
        List<StatementHeader> all = new ArrayList<>(accounts.size());
        accounts.forEach(account -> all.addAll(account.statements()));
        return all;
    }

    public String accountId() {
        return key.accountId();
    }

    public int sequence() {
        return key.sequence();
    }

    public StatementHeader mailedWith(@Nullable LocalDate dueDate) {
        return new StatementHeader(month, key, records, printDigest, dueDate);
    }
}
