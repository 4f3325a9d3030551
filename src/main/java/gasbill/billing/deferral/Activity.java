package gasbill.billing.deferral;

import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;

/**
 * What was billed to a decoupling group for one month.
 *
 * @param customers with one for each skipped month that a bill stands for
 * @param skipped how many of those there are for each such month
 * @param actual its base lines
 * @param amortization its decoupling rider's lines
 */
public record Activity(long customers, Money actual, Money amortization, Map<YearMonth, Long> skipped) {
    public static final Activity NONE = new Activity(0, Money.ZERO, Money.ZERO);

    public Activity(long customers, Money actual, Money amortization) {
        this(customers, actual, amortization, Map.of());
    }

    public Activity plus(Activity other) {
        Map<YearMonth, Long> both = new HashMap<>(skipped);
        other.skipped.forEach((month, count) -> both.merge(month, count, Long::sum));
        return new Activity(
                customers + other.customers, actual.plus(other.actual), amortization.plus(other.amortization), both);
    }

    Activity minus(Activity other) {
        return new Activity(
                customers - other.customers, actual.minus(other.actual), amortization.minus(other.amortization));
    }
}
