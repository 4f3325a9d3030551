package gasbill.billing.result;

import gasbill.billing.Bill;
import gasbill.billing.reference.ReferenceData;
import java.time.YearMonth;
import java.util.Optional;

/** The closed months, as corrections and a few rules need to see them. */
public interface BillHistory {

    /** The first month billed, which is the month in hand if there is no other. */
    YearMonth firstMonth();

    Optional<Bill> bill(YearMonth month, String id);

    /** What a closed month was billed against. */
    ReferenceData reference(YearMonth month);
}
