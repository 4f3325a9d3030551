package gasbill.store;

import java.util.UUID;

/** What a run has to store for one account. */
public sealed interface BillUpdate permits BillChange, BillUpdate.Confirmation {

    /** A stored bill came out the same from other input. It takes the new fingerprint, so the next run skips it. */
    record Confirmation(String id, UUID fingerprint) implements BillUpdate {}
}
