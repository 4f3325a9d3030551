package gasbill.billing.month;

import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The closed months, as corrections and a few rules need to see them. */
public interface BillHistory {
    /** The first month billed, which is the month in hand if there is no other. */
    YearMonth firstMonth();

    Optional<AccountMonth> find(YearMonth month, String id);

    /** The month that left a state and those before it, newest first. Each is read only when it is reached. */
    default Stream<AccountMonth> backFrom(AccountState last) {
        return Stream.iterate(
                        last.month(),
                        month -> !month.isBefore(last.receivable().since()),
                        month -> month.minusMonths(1))
                .map(month -> find(month, last.standing().id()))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    /** The bills of the latest months, for as long as the account was held in each. */
    default List<Bill> heldThrough(AccountState last) {
        return last.held()
                ? backFrom(last)
                        .map(AccountMonth::bill)
                        .takeWhile(bill -> bill.rated().isHeld())
                        .toList()
                : List.of();
    }

    /** What a closed month was billed against. */
    ReferenceData reference(YearMonth month);
}
