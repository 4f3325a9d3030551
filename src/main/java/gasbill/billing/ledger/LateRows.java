package gasbill.billing.ledger;

import gasbill.billing.account.Approvals;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import java.util.List;

/**
 * What closed months' folders now have under one id, beside what posted under it.
 *
 * @param rows those folders' rows
 * @param posted the rows that closed months posted, oldest first
 * @param given the rows of the month in hand
 */
public record LateRows(List<PostedEntry> rows, List<PostedEntry> posted, List<PostedEntry> given) {
    /** The rows that never posted, and that the month in hand does not give again. */
    public List<PostedEntry> unposted() {
        return Lists.without(rows, Lists.concat(posted, given), PostedEntry::isSameRowAs);
    }

    /** Whether a row that posted is still in those folders, or has made way for a notice of its return. */
    public boolean stillHas(PostedEntry entry) {
        return rows.stream()
                .anyMatch(row -> row.isSameRowAs(entry)
                        || (row.isReturnNotice() && row.accountId().equals(entry.accountId())));
    }

    /** Whether the row would contradict another of its id, where it would not merely repeat one. */
    public boolean contradicts(List<PostedEntry> late) {
        return postingWith(late).holds().size() > postingWith(List.of()).holds().size();
    }

    /** Those of the rows that would post beside the month's own. */
    public List<PostedEntry> postingOf(List<PostedEntry> late) {
        List<Origin> origins =
                Lists.map(postingWith(late).posted(), row -> row.entry().origin());
        return Lists.filter(late, row -> origins.contains(row.entry().origin()));
    }

    private EntryPosting postingWith(List<PostedEntry> late) {
        return EntryPosting.of(Lists.concat(late, given), posted, account -> Approvals.of(List.of()));
    }
}
