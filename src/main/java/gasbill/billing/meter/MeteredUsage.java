package gasbill.billing.meter;

import gasbill.billing.account.Usage;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An account's usage rows of one month as one period. Rows adjoin where a meter was exchanged.
 *
 * @param origin the first row
 */
public record MeteredUsage(BillingPeriod period, Therms therms, boolean estimated, Origin origin) {

    /** @throws Hold if the rows overlap or leave days out */
    public static MeteredUsage of(List<Usage> rows) {
        List<Usage> inOrder = new ArrayList<>(rows);
        inOrder.sort(Comparator.comparing(row -> row.period().start()));
        for (int i = 1; i < inOrder.size(); i++) {
            requireAdjoining(inOrder.get(i - 1), inOrder.get(i));
        }
        Usage first = inOrder.get(0);
        return new MeteredUsage(
                first.period().span(inOrder.get(inOrder.size() - 1).period()),
                Therms.sum(inOrder, Usage::therms),
                inOrder.stream().anyMatch(Usage::estimated),
                first.origin());
    }

    private static void requireAdjoining(Usage earlier, Usage later) {
        if (later.period().overlaps(earlier.period())) {
            throw new Hold(
                    ProblemKind.OVERLAPPING_USAGE,
                    later.origin(),
                    "The period %s overlaps %s (%s). An account has one meter at a time: remove one row or correct its dates."
                            .formatted(later.period(), earlier.period(), earlier.origin()));
        }
        if (!later.period().start().equals(earlier.period().end())) {
            throw new Hold(
                    ProblemKind.USAGE_GAP,
                    later.origin(),
                    "No row covers %s to %s, between this row and %s. Add a row for those days or correct the dates."
                            .formatted(earlier.period().end(), later.period().start(), earlier.origin()));
        }
    }
}
