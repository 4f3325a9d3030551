package gasbill.billing.minimum;

import gasbill.billing.account.PastBill;
import gasbill.billing.charge.BillingDeterminants;
import gasbill.billing.charge.MonthlyMinimum;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Timeline;
import java.time.LocalDate;

/** A monthly minimum reckoned over the contract year so far, so that a strong month gives back what a weak one paid. */
public final class AccumulatingMinimum {
    private AccumulatingMinimum() {}

    public static MinimumCharge of(TariffBook book, TimeOnSchedule onSchedule, Money baseRevenue) {
        MinimumYear year = onSchedule.contractYear();
        year.requireWhole();
        BillingDeterminants determinants = onSchedule.determinants();
        Money requiredBefore = Money.sum(year.earlierBills(), bill -> minimumOf(book, determinants, bill));
        Money reachedBefore = Money.sum(year.earlierBills(), year::baseRevenueOf);
        Money required = requiredBefore.plus(MonthlyMinimum.amount(determinants, Money.ZERO));
        Money reached = reachedBefore.plus(baseRevenue);

        Money paid = requiredBefore.minus(reachedBefore).max(Money.ZERO);
        Money owed = required.minus(reached).max(Money.ZERO);
        Line line = owed.equals(paid)
                ? null
                : Line.lumpSum(
                        ChargeKind.MINIMUM,
                        "Minimum for the year so far: " + owed.display() + " short, " + paid.display() + " paid",
                        owed.minus(paid).toDecimal(),
                        MonthlyMinimum.source(determinants));
        return new MinimumCharge(
                line,
                new MinimumProgress(
                        MinimumProgress.Measure.ACCUMULATING_DOLLARS,
                        year.first(),
                        year.last(),
                        required.toDecimal(),
                        reached.toDecimal(),
                        null));
    }

    /** A bill from before the book's first version is held to that version's minimum. */
    private static Money minimumOf(TariffBook book, BillingDeterminants determinants, PastBill bill) {
        Schedule schedule = determinants.schedule();
        LocalDate start = bill.period().start();
        Timeline<RateVersion> reachingBack = schedule.versions()
                .with(Timeline.of(schedule.versions().onOrFirst(start).stream().toList(), version -> start));
        Fraction factor = book.rulesOf(schedule.state(), start).proration().factor(bill.period());
        return MonthlyMinimum.amount(
                new BillingDeterminants(
                        schedule,
                        bill.period(),
                        bill.therms(),
                        1,
                        factor,
                        reachingBack.spans(bill.period()),
                        determinants.origin()),
                Money.ZERO);
    }
}
