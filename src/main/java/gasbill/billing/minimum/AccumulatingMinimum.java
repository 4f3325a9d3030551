package gasbill.billing.minimum;

import gasbill.billing.account.PastBill;
import gasbill.billing.invoice.Line;
import gasbill.billing.rating.MonthlyMinimum;
import gasbill.billing.rating.Supply;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Version;
import gasbill.billing.value.Exact;
import gasbill.billing.value.Money;
import gasbill.billing.value.Timeline;
import java.time.LocalDate;

/** A monthly minimum reckoned over the contract year so far, so that a strong month gives back what a weak one paid. */
public final class AccumulatingMinimum {
    private AccumulatingMinimum() {}

    public static Outcome of(TariffBook book, Tenure tenure, Money baseRevenue) {
        Year year = tenure.contractYear();
        year.requireWhole();
        Supply supply = tenure.supply();
        Money requiredBefore = Money.sum(year.earlierBills(), bill -> minimumOf(book, supply, bill));
        Money reachedBefore = Money.sum(year.earlierBills(), year::baseRevenueOf);
        Money required = requiredBefore.plus(MonthlyMinimum.amount(supply, Money.ZERO));
        Money reached = reachedBefore.plus(baseRevenue);

        Money paid = requiredBefore.minus(reachedBefore).max(Money.ZERO);
        Money owed = required.minus(reached).max(Money.ZERO);
        Line line = owed.equals(paid)
                ? null
                : Line.lumpSum(
                        Line.MINIMUM,
                        "Minimum for the year so far: " + owed.display() + " short, " + paid.display() + " paid",
                        owed.minus(paid).toDecimal(),
                        MonthlyMinimum.source(supply));
        return new Outcome(
                line,
                new Progress(
                        Progress.Measure.ACCUMULATING_DOLLARS,
                        year.first(),
                        year.last(),
                        required.toDecimal(),
                        reached.toDecimal(),
                        null));
    }

    /** A bill from before the book's first version is held to that version's minimum. */
    private static Money minimumOf(TariffBook book, Supply supply, PastBill bill) {
        Schedule schedule = supply.schedule();
        LocalDate start = bill.period().start();
        Timeline<Version> reachingBack = schedule.versions()
                .with(Timeline.of(schedule.versions().onOrFirst(start).stream().toList(), version -> start));
        Exact factor = book.rulesOf(schedule.state(), start).proration().factor(bill.period());
        return MonthlyMinimum.amount(
                new Supply(
                        schedule,
                        bill.period(),
                        bill.therms(),
                        factor,
                        reachingBack.spans(bill.period()),
                        supply.origin()),
                Money.ZERO);
    }
}
