package gasbill.billing.deferral;

import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One state's month in the gas cost deferral account.
 *
 * @param cost null while the month has no actual cost. Only its switching charges, which are in the journal already, then move the balance.
 */
public record GasCostEntry(
        String state,
        YearMonth month,
        Money opening,
        @Nullable Cost cost,
        Billed billed) implements BalancingEntry {
    /** @param late the earlier months whose books were fixed without a cost, and which this one takes in */
    public record Cost(Money actual, BigDecimal interestPercent, List<YearMonth> late) {}

    /** What a month's bills have charged toward the account. */
    public record Billed(Money recovered, Money amortization, Money switching) {}

    /** @param billed gives the state's figures for a month */
    public static GasCostEntry of(
            String state, YearMonth month, Money opening, @Nullable Cost cost, Function<YearMonth, Billed> billed) {
        List<Billed> booked = cost == null ? List.of() : Lists.map(Lists.concat(cost.late, List.of(month)), billed);
        return new GasCostEntry(
                state,
                month,
                opening,
                cost,
                new Billed(
                        Money.sum(booked, Billed::recovered),
                        Money.sum(booked, Billed::amortization),
                        billed.apply(month).switching));
    }

    public Money actualCost() {
        return cost == null ? Money.ZERO : cost.actual;
    }

    /** Whether it has the cost of that month, as its own or as a late one. */
    public boolean hasCostOf(YearMonth wanted) {
        return cost != null && (wanted.equals(month) || cost.late.contains(wanted));
    }

    @Override
    public Money deferral() {
        return actualCost().minus(billed.recovered);
    }

    @Override
    public Money amortization() {
        return billed.amortization;
    }

    @Override
    public Money switching() {
        return billed.switching;
    }

    @Override
    public Money interest() {
        return cost == null
                ? Money.ZERO
                : BalancingEntry.interestOn(
                        opening, deferral().minus(amortization()).minus(switching()), cost.interestPercent);
    }
}
