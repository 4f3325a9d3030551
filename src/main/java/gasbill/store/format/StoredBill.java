package gasbill.store.format;

import gasbill.billing.Bill;
import java.time.YearMonth;
import java.util.UUID;

/** A bill as some release stored it. */
public interface StoredBill {

    /** @throws RuntimeException if what was stored is damaged */
    Bill read(YearMonth month, String id);

    /** Changes whenever the bill's statement could. */
    UUID printDigest();
}
