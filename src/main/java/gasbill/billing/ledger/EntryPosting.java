package gasbill.billing.ledger;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Message;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets a payment id or an adjustment id post once, unless it was undone or is one check for several accounts. A repeat is
 * passed over and flagged. One id on different money holds the accounts, since only a person knows which row is right.
 *
 * @param posted the rows that enter their accounts' balances
 * @param holds each with the id of the account that it holds
 * @param flags each with the id of the account that it flags
 */
public record EntryPosting(
        List<PostedEntry> posted, List<Map.Entry<String, Problem>> holds, List<Map.Entry<String, Flag>> flags) {

    /** On one date, returns come first. The order of the file decides nothing. */
    private static final Comparator<PostedEntry> EARLIEST_FIRST = Comparator.comparing(
                    (PostedEntry row) -> row.entry().date())
            .thenComparing(row -> row.entry().amount())
            .thenComparing(PostedEntry::accountId);

    /**
     * @param sameId the month's rows that have one id
     * @param earlier the rows that closed months posted under that id, oldest first
     * @param approved whether an account has an approval for a code, which lets a payment post all the same
     */
    public static EntryPosting of(
            List<PostedEntry> sameId, List<PostedEntry> earlier, BiPredicate<String, String> approved) {
        if (sameId.size() == 1 && earlier.isEmpty()) {
            return new EntryPosting(sameId, List.of(), List.of());
        }
        List<PostedEntry> rows = sameId.stream().sorted(EARLIEST_FIRST).toList();
        PostedId id = new PostedId();
        earlier.forEach(id::post);
        Map<PostedEntry, PostedEntry> repeats = new HashMap<>();
        Map<PostedEntry, PostedEntry> conflicts = new HashMap<>();
        for (PostedEntry row : rows) {
            id.repeatedBy(row).ifPresent(first -> repeats.put(row, first));
            if (!repeats.containsKey(row)) {
                id.contradictedBy(row).ifPresent(other -> conflicts.put(row, other));
                id.post(row);
            }
        }
        // A row that came first is as doubtful as the one that contradicts it.
        Lists.filter(rows, row -> !conflicts.isEmpty() && id.stands(row))
                .forEach(row -> id.contradictedBy(row).ifPresent(other -> conflicts.putIfAbsent(row, other)));
        var posting = new EntryPosting(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        rows.forEach(row -> posting.add(row, conflicts.get(row), repeats.get(row), approved));
        return posting;
    }

    private void add(
            PostedEntry row,
            @Nullable PostedEntry different,
            @Nullable PostedEntry same,
            BiPredicate<String, String> approved) {
        boolean posts = true;
        if (different != null) {
            Problem conflict = conflict(row.entry(), different);
            holds.add(Map.entry(row.accountId(), conflict));
            posts = conflict.kind().canBeApproved() && approved.test(row.accountId(), conflict.code());
        } else if (same != null) {
            Flag repeat = repeat(row.entry(), same.entry());
            flags.add(Map.entry(row.accountId(), repeat));
            posts = repeat.kind().canBeApproved() && approved.test(row.accountId(), repeat.code());
        }
        if (posts) {
            posted.add(row);
        }
    }

    private static Problem conflict(LedgerEntry entry, PostedEntry other) {
        Message message = Message.format(
                "%s id %s is also that of %s for account %s (%s). Give each %s its own id, or remove the wrong row.",
                nameOf(entry),
                entry.id(),
                other.entry().amount().display(),
                other.accountId(),
                other.entry().origin(),
                nameOf(entry).toLowerCase(Locale.ROOT));
        return new Problem(
                entry instanceof Payment ? ProblemKind.PAYMENT_ID_REUSED : ProblemKind.ADJUSTMENT_ID_REUSED,
                entry.origin(),
                message);
    }

    private static Flag repeat(LedgerEntry entry, LedgerEntry first) {
        return new Flag(
                entry instanceof Payment ? FlagKind.REPEATED_PAYMENT : FlagKind.REPEATED_ADJUSTMENT,
                Message.format(
                        "%s %s (%s) repeats %s, and was posted only once.",
                        nameOf(entry), entry.id(), entry.origin(), first.origin()));
    }

    private static String nameOf(LedgerEntry entry) {
        return entry instanceof Payment ? "Payment" : "Adjustment";
    }
}
