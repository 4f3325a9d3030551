package gasbill.billing.decoupling;

import gasbill.billing.value.Money;

/**
 * What was billed to a decoupling group for one month.
 *
 * @param actual its base lines
 * @param amortization its decoupling rider's lines
 */
public record Activity(long customers, Money actual, Money amortization) {
    public static final Activity NONE = new Activity(0, Money.ZERO, Money.ZERO);

    public Activity plus(Activity other) {
        return new Activity(
                customers + other.customers, actual.plus(other.actual), amortization.plus(other.amortization));
    }

    Activity minus(Activity other) {
        return plus(new Activity(-other.customers, other.actual.negate(), other.amortization.negate()));
    }
}
