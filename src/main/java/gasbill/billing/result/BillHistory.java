package gasbill.billing.result;

import gasbill.billing.Bill;
import gasbill.billing.reference.ReferenceData;
import java.time.YearMonth;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The closed months, as corrections and a few rules need to see them. */
public interface BillHistory {

    /** The first month billed, which is the month in hand if there is no other. */
    YearMonth firstMonth();

    Optional<Bill> bill(YearMonth month, String id);

    /** A bill and its account's earlier ones, newest first. Each is read only when the one after it has been taken. */
    default Stream<Bill> backFrom(@Nullable Bill last) {
        return Stream.iterate(
                        Optional.ofNullable(last),
                        Optional::isPresent,
                        later -> later.flatMap(each -> bill(each.month().minusMonths(1), each.id())))
                .map(Optional::orElseThrow);
    }

    /** What a closed month was billed against. */
    ReferenceData reference(YearMonth month);
}
