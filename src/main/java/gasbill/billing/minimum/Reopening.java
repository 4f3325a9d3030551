package gasbill.billing.minimum;

import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.charge.BillingDeterminants;
import gasbill.billing.charge.MonthlyMinimum;
import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Sheet 122A: an account reopened at the same address within a year owes the minimums that it missed.
 *
 * @param closed when the earlier account, or the earlier spell of this one, ended
 * @param bills the bills on record up to then
 */
public record Reopening(String accountId, LocalDate closed, PastBills bills) {

    /** @param determinants of the first bill since reopening */
    public Optional<Flag> flag(TariffBook book, YearMonth month, BillingDeterminants determinants) {
        Integer within = determinants.terms().reopeningMonths();
        boolean wasOnAnother = bills.last()
                .filter(last -> !last.schedule().equals(determinants.schedule().number()))
                .isPresent();
        if (within == null || wasOnAnother || determinants.period().start().isAfter(closed.plusMonths(within))) {
            return Optional.empty();
        }
        YearMonth lastBilled = bills.last().map(PastBill::month).orElse(YearMonth.from(closed.minusDays(1)));
        List<PastBill> asIfOpen = new ArrayList<>(bills.all());
        Money monthly = Money.ZERO;
        Money annual = Money.ZERO;
        for (YearMonth missed = lastBilled.plusMonths(1); missed.isBefore(month); missed = missed.plusMonths(1)) {
            var period = new BillingPeriod(missed.atDay(1), missed.plusMonths(1).atDay(1));
            var idle = new BillingDeterminants(
                    determinants.schedule(),
                    period,
                    Therms.ZERO,
                    1,
                    Fraction.ONE,
                    determinants.schedule().versions().spans(period),
                    determinants.origin());
            monthly = monthly.plus(MonthlyMinimum.amount(idle, Money.ZERO));
            annual = annual.plus(annualMinimum(
                    book, new TimeOnSchedule(missed, List.of(), idle, missed, new PastBills(asIfOpen), false)));
            asIfOpen.add(new PastBill(
                    missed, period, determinants.schedule().number(), Therms.ZERO, Therms.ZERO, null, null, false));
        }
        return Optional.of(new Flag(
                FlagKind.REOPENED,
                "Account %s closed at this address on %s. If the customer is the same, they owe %s in missed minimums (%s monthly, %s annual). Enter it in charges.csv."
                        .formatted(
                                accountId,
                                closed,
                                monthly.plus(annual).display(),
                                monthly.display(),
                                annual.display())));
    }

    private static Money annualMinimum(TariffBook book, TimeOnSchedule onSchedule) {
        Line charge = MinimumCharge.of(book, onSchedule, Money.ZERO).line();
        return charge == null ? Money.ZERO : charge.amount();
    }
}
