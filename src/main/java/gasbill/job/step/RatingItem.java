package gasbill.job.step;

import gasbill.billing.Bill;
import gasbill.store.BillHeader;
import gasbill.store.pack.PackedBill;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One account's turn in a step that bills.
 *
 * @param input null if the stored bill is up to date, or if the account is to be withdrawn
 * @param stored its bill from an earlier run of this month
 * @param last its bill of the month before
 */
record RatingItem(
        String id,
        UUID fingerprint,
        @Nullable String input,
        @Nullable Stored stored,
        @Nullable Stored last) {

    record Stored(BillHeader head, PackedBill body) {
        Bill bill() {
            return body.unpack(head.month(), head.id());
        }
    }
}
