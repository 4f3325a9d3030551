package gasbill.store;

import org.jspecify.annotations.Nullable;

/**
 * One account's bill added, replaced or withdrawn.
 *
 * @param was null for an account new to the month
 * @param now null for one withdrawn
 * @param keepOld whether the old bill had invoices that the new one lacks, and so stays for audit
 */
public record BillChange(
        String id, @Nullable BillHeader was, @Nullable BillRow now, boolean keepOld) {

    /** Whether a statement printed from the old bill is now wrong. */
    public boolean outdatesStatement() {
        return was != null && (now == null || !now.printDigest().equals(was.printDigest()));
    }
}
