package gasbill.billing;

import gasbill.billing.reference.Reference;
import java.time.YearMonth;
import java.util.Optional;

/** The closed months, as corrections and a few rules need to see them. */
public interface Archive {

    /** The first month billed, which is the month in hand if there is no other. */
    YearMonth firstMonth();

    Optional<Bill> bill(YearMonth month, String id);

    /** What a closed month was billed against. */
    Reference reference(YearMonth month);
}
