package gasbill.job.load;

import gasbill.billing.receivable.PostedPayment;
import gasbill.home.BilledMonths;
import gasbill.store.PaymentBlocks;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The payments of the closed months, for telling a repeat. Where ids rise over time, none of them is ever read. */
record PostedPayments(List<PaymentBlocks.Block> blocks) {

    /** For checking input without the database. */
    static final PostedPayments NONE = new PostedPayments(List.of());

    static PostedPayments before(YearMonth month, BilledMonths billedMonths) {
        return new PostedPayments(billedMonths.before(month).stream()
                .flatMap(earlier -> billedMonths.store(earlier).payments().of(earlier).stream())
                .toList());
    }

    /** Tells one set of closed months from another. */
    String summary() {
        return blocks.stream()
                .map(block -> block.firstId() + " " + block.lastId())
                .collect(Collectors.joining("\n"));
    }

    /** Finds the payments that were posted under any of the ids. */
    Map<String, PostedPayment> among(List<String> sortedIds) {
        Map<String, PostedPayment> found = new HashMap<>();
        for (PaymentBlocks.Block block : blocks) {
            int at = Collections.binarySearch(sortedIds, block.firstId());
            int next = at < 0 ? -at - 1 : at;
            if (next < sortedIds.size() && sortedIds.get(next).compareTo(block.lastId()) <= 0) {
                block.payments().get().stream()
                        .filter(posted -> Collections.binarySearch(
                                        sortedIds, posted.payment().id())
                                >= 0)
                        .forEach(posted -> found.put(posted.payment().id(), posted));
            }
        }
        return found;
    }
}
