package gasbill.billing.ledger;

import gasbill.billing.account.Approvals;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets a payment id or an adjustment id post once, unless it was undone or is one check for several accounts. A repeat is
 * passed over and flagged. One id on different money holds the accounts, since only a person knows which row is right.
 *
 * @param posted the rows that enter their accounts' balances
 * @param holds each with the id of the account that it holds
 * @param flags each with the id of the account that it flags
 * @param leftOut the notices of a return for which no payment stands
 */
public record EntryPosting(
        List<PostedEntry> posted,
        List<Map.Entry<String, Problem>> holds,
        List<Map.Entry<String, Flag>> flags,
        List<PostedEntry> leftOut) {

    /** On one date, returns come first and notices of a return last. The order of the file decides nothing. */
    private static final Comparator<PostedEntry> EARLIEST_FIRST = Comparator.comparing(
                    (PostedEntry row) -> row.entry().date())
            .thenComparing(PostedEntry::isReturnNotice)
            .thenComparing(row -> row.entry().amount())
            .thenComparing(PostedEntry::accountId);

    /**
     * @param sameKey the month's rows whose ids differ at most in leading zeros
     * @param earlier the rows that closed months posted under those ids, oldest first
     * @param approved an account's approvals, which may let a payment post all the same
     */
    public static EntryPosting of(
            List<PostedEntry> sameKey, List<PostedEntry> earlier, Function<String, Approvals> approved) {
        if (sameKey.size() == 1 && earlier.isEmpty() && !sameKey.get(0).isReturnNotice()) {
            return new EntryPosting(sameKey, List.of(), List.of(), List.of());
        }
        var posting = new EntryPosting(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<PostedEntry> all = Lists.concat(earlier, sameKey);
        Map<String, List<PostedEntry>> byId = new LinkedHashMap<>();
        boolean oneId = all.stream().map(row -> row.entry().id()).distinct().count() == 1;
        Function<PostedEntry, String> idOf = row -> oneId ? "" : idMeantBy(row, all);
        sameKey.forEach(row ->
                byId.computeIfAbsent(idOf.apply(row), id -> new ArrayList<>()).add(row));
        byId.forEach((id, rows) ->
                posting.post(rows, Lists.filter(earlier, row -> idOf.apply(row).equals(id)), approved));
        return posting;
    }

    /** Ids that differ in leading zeros are one only where a row gives an earlier one again, or returns it. */
    private static String idMeantBy(PostedEntry row, List<PostedEntry> all) {
        return all.stream()
                .filter(other -> row.entry().amount().isNegative() && row.undoes(other))
                .findFirst()
                .or(() -> all.stream().filter(row::isSameRowAs).findFirst())
                .orElse(row)
                .entry()
                .id();
    }

    private void post(List<PostedEntry> sameId, List<PostedEntry> earlier, Function<String, Approvals> approved) {
        PostedId id = new PostedId();
        earlier.forEach(id::post);
        List<PostedEntry> rows = new ArrayList<>();
        Map<PostedEntry, PostedEntry> repeats = new HashMap<>();
        Map<PostedEntry, PostedEntry> conflicts = new HashMap<>();
        for (PostedEntry given : sameId.stream().sorted(EARLIEST_FIRST).toList()) {
            PostedEntry row = given.isReturnNotice() ? id.returnFor(given).orElse(null) : given;
            if (row == null) {
                leftOut.add(given);
                continue;
            }
            rows.add(row);
            id.repeatedBy(row).ifPresent(first -> repeats.put(row, first));
            if (!repeats.containsKey(row)) {
                id.contradictedBy(row).ifPresent(other -> conflicts.put(row, other));
                id.post(row);
            }
        }
        // A row that came first is as doubtful as the one that contradicts it.
        Lists.filter(rows, row -> !conflicts.isEmpty() && id.stands(row))
                .forEach(row -> id.contradictedBy(row).ifPresent(other -> conflicts.putIfAbsent(row, other)));
        rows.forEach(row -> add(row, conflicts.get(row), repeats.get(row), approved));
    }

    private void add(
            PostedEntry row,
            @Nullable PostedEntry different,
            @Nullable PostedEntry same,
            Function<String, Approvals> approved) {
        boolean posts = true;
        if (different != null) {
            Problem conflict = conflict(row.entry(), different);
            holds.add(Map.entry(row.accountId(), conflict));
            posts = conflict.kind().canBeApproved()
                    && approved.apply(row.accountId()).lets(conflict.code(), conflict.text());
        } else if (same != null) {
            Flag repeat = repeat(row.entry(), same.entry());
            flags.add(Map.entry(row.accountId(), repeat));
            posts = repeat.kind().canBeApproved()
                    && approved.apply(row.accountId()).lets(repeat.code(), repeat.text());
        }
        if (posts) {
            posted.add(row);
        }
    }

    private static Problem conflict(LedgerEntry entry, PostedEntry other) {
        Message message = Message.format(
                "%s id %s, for %s, is also that of %s for account %s (%s). Give each %s its own id, or remove the wrong row.",
                nameOf(entry),
                entry.id(),
                entry.amount().display(),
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
