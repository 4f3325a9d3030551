package gasbill.job.load;

import gasbill.home.BilledMonths;
import gasbill.store.PaymentBlocks;
import gasbill.store.pack.PostedPayment;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.Collectors;

/** The payments of the closed months, for telling a repeat. */
public final class PostedPayments {
    /** For checking input without the database. */
    public static final PostedPayments NONE = new PostedPayments(List.of());

    private record Span(YearMonth month, PaymentBlocks blocks, String firstId, String lastId) {}

    private final List<Span> months;

    private PostedPayments(List<Span> months) {
        this.months = months;
    }

    public static PostedPayments before(YearMonth month, BilledMonths billedMonths) {
        List<Span> months = new ArrayList<>();
        for (YearMonth earlier : billedMonths.before(month)) {
            PaymentBlocks blocks = billedMonths.store(earlier).payments();
            blocks.span(earlier).ifPresent(span -> months.add(new Span(earlier, blocks, span.get(0), span.get(1))));
        }
        return new PostedPayments(months);
    }

    /** Tells one set of closed months from another. */
    String summary() {
        return months.stream()
                .map(span -> span.month() + " " + span.firstId() + " " + span.lastId())
                .collect(Collectors.joining("\n"));
    }

    /** Those of the ids that were posted before. */
    Map<String, PostedPayment> among(SortedSet<String> ids) {
        Map<String, PostedPayment> found = new HashMap<>();
        for (Span span : months) {
            if (span.firstId().compareTo(ids.last()) <= 0 && span.lastId().compareTo(ids.first()) >= 0) {
                span.blocks().around(span.month(), ids.first(), ids.last(), posted -> {
                    if (ids.contains(posted.payment().id())) {
                        found.put(posted.payment().id(), posted);
                    }
                });
            }
        }
        return found;
    }
}
