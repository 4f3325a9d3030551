package gasbill.store;

import java.util.UUID;

/** What a run has to store for one account. */
public sealed interface BillUpdate permits BillChange, BillUpdate.Confirmation {

    /** A stored bill came out the same from other input. It takes that input's fingerprint, so that the next run can pass over it. */
    record Confirmation(String id, UUID fingerprint) implements BillUpdate {}
}
