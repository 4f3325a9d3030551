package gasbill.job.step;

import gasbill.billing.Bill;
import gasbill.store.BillHeader;
import gasbill.store.format.StoredBill;
import gasbill.store.format.Work;
import java.time.YearMonth;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The item that the rating step reads: an account's input and its stored bills.
 *
 * @param input null if the stored bill is up to date, or if the account is to be withdrawn
 * @param draft its bill from an earlier run of this month
 * @param earlier its bills of the month before, and of any others that were read ahead
 */
record RatingItem(
        String id,
        Fingerprint fingerprint,
        Work.@Nullable Input input,
        @Nullable Saved draft,
        Map<YearMonth, Saved> earlier) {

    /** @param issued whether its statement is out, which freezes it */
    record Saved(BillHeader header, StoredBill body, boolean issued) {

        Bill bill() {
            return body.read(header.month(), header.id());
        }
    }
}
