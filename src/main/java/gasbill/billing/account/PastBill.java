package gasbill.billing.account;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What later months need to know of a bill, ours or the old system's.
 *
 * @param therms on the schedule, so without a transportation account's sales gas
 * @param metered all that went through the meter
 * @param baseRevenue customer charge and base
 * @param skipped the months before its own whose reads were skipped, and that it stands for too, oldest first
 * @param total of its invoices for gas; unknown for a bill from the old system
 */
public record PastBill(
        YearMonth month,
        BillingPeriod period,
        String schedule,
        Therms therms,
        Therms metered,
        @Nullable Money baseRevenue,
        @Nullable Money total,
        boolean estimated,
        List<YearMonth> skipped) {

    /** How many months back any rule or chart looks. */
    public static final int MONTHS_KEPT = 12;

    public PastBill {
        skipped = List.copyOf(skipped);
    }

    public PastBill(
            YearMonth month,
            BillingPeriod period,
            String schedule,
            Therms therms,
            Therms metered,
            @Nullable Money baseRevenue,
            @Nullable Money total,
            boolean estimated) {
        this(month, period, schedule, therms, metered, baseRevenue, total, estimated, List.of());
    }

    /** This bill and its month's second, as one. */
    public PastBill followedBy(PastBill second) {
        return new PastBill(
                month,
                period.span(second.period),
                second.schedule,
                therms.plus(second.therms),
                metered.plus(second.metered),
                requireNonNull(baseRevenue).plus(requireNonNull(second.baseRevenue)),
                requireNonNull(total).plus(requireNonNull(second.total)),
                second.estimated,
                skipped);
    }

    /** Every month that it stands for, oldest first. */
    public List<YearMonth> months() {
        return Lists.concat(skipped, List.of(month));
    }

    /** Shares some of its gas equally among its months. Its own takes what rounding leaves. */
    public SortedMap<YearMonth, Therms> shared(Therms gas) {
        Therms each = skipped.isEmpty()
                ? gas
                : new Therms(gas.exact()
                        .times(Fraction.ratio(1, skipped.size() + 1L))
                        .round(3));
        SortedMap<YearMonth, Therms> shares = new TreeMap<>();
        skipped.forEach(other -> shares.put(other, each));
        shares.put(month, gas.minus(Therms.sum(skipped, other -> each)));
        return shares;
    }
}
