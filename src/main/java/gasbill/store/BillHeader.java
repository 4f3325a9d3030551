package gasbill.store;

import gasbill.billing.Bill;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A stored bill's narrow row: enough to tell whether it needs work, without reading its body.
 *
 * @param fingerprint of all that it was computed from
 * @param printDigest of all that its statement shows
 * @param billDate null in a bill of release 1.0.0
 */
public record BillHeader(
        YearMonth month,
        String id,
        long bodyId,
        Bill.Status status,
        UUID fingerprint,
        UUID printDigest,
        @Nullable LocalDate billDate) {}
