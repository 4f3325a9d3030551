package gasbill.store;

import org.jspecify.annotations.Nullable;

/**
 * One account's bill added, replaced or withdrawn.
 *
 * @param was null for an account new to the month
 * @param now null for one withdrawn
 * @param keepOld whether the old bill had invoices that the new one lacks, and so stays for audit
 * @param issued whether its statement has been issued, and so stays as it is
 * @param counts false if only line numbers have moved, or the run has already counted this account
 */
public record BillChange(
        String id, @Nullable BillHeader was, @Nullable BillRow now, boolean keepOld, boolean issued, boolean counts)
        implements BillUpdate {

    /** Whether a statement printed from the old bill is now wrong. */
    public boolean outdatesStatement() {
        return was != null && !issued && (now == null || !now.printDigest().equals(was.printDigest()));
    }
}
