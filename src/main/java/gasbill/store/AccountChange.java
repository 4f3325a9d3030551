package gasbill.store;

import gasbill.billing.value.Lists;
import gasbill.store.format.EncodedAccount;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One account's month added, replaced or withdrawn.
 *
 * @param last the month before, or null for a new id and where a dry run reads that month from another database
 * @param was null for an account that is new to the month
 * @param now null for one that is withdrawn
 * @param keepOld whether the old statement had invoices that the new one lacks, and so is kept for audit
 * @param counts whether the run counts the account as changed. It does not if only line numbers have moved, or if it already has.
 */
public record AccountChange(
        String id,
        @Nullable StoredAccount last,
        @Nullable StoredAccount was,
        @Nullable EncodedMonth now,
        boolean keepOld,
        boolean counts) {

    /** The old statements whose files are now wrong. */
    public List<StatementHeader> outdated() {
        return was == null
                ? List.of()
                : Lists.filter(
                        was.header().statements(),
                        old -> now == null
                                || !old.printDigest()
                                        .equals(
                                                old.sequence() == 1
                                                        ? now.printDigest()
                                                        : now.encoded().secondDigest()));
    }

    RecordIds lastIds() {
        return last == null ? RecordIds.NONE : last.header().records().latest();
    }

    RecordIds oldIds() {
        return was == null ? lastIds() : was.header().records();
    }

    /** A record that is unchanged keeps its row, so an issued bill is never written again. Each other one takes the fresh id. */
    RecordIds newIds(long fresh) {
        RecordIds before = lastIds();
        if (now == null) {
            return before;
        }
        EncodedAccount next = now.encoded();
        EncodedAccount old = StoredAccount.encodedOrNone(was);
        boolean sameBill = next.bill().equals(old.bill()) && next.state().equals(old.state());
        boolean sameStatement = sameBill && next.statement().equals(old.statement());
        // A state with no bill is stored only if the month before is in another database.
        boolean hasBillRow = !next.bill().isEmpty()
                || !next.state()
                        .equals(StoredAccount.encodedOrNone(last).latest().state());
        long bill = sameBill ? oldIds().bill() : fresh;
        long statement = sameStatement ? oldIds().statement() : fresh;
        long history = next.history().equals(old.history()) ? oldIds().history() : fresh;
        if (next.history().equals(StoredAccount.encodedOrNone(last).history())) {
            history = before.history();
        }
        long second = Objects.equals(next.second(), old.second()) ? oldIds().second() : fresh;
        return new RecordIds(
                hasBillRow ? bill : before.bill(),
                before.bills() + (next.bill().isEmpty() ? 0 : 1),
                next.statement().isEmpty() ? before.statement() : statement,
                next.history().isEmpty() ? 0 : history,
                next.second() == null ? 0 : second);
    }
}
