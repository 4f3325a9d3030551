package gasbill.billing.result;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.charge.BillingDeterminants;
import gasbill.billing.charge.Discount;
import gasbill.billing.charge.MonthlyCharges;
import gasbill.billing.charge.Taxes;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * The working behind a level plan's amount.
 *
 * @param month the billing month in which it was worked out
 * @param bills one for each of the twelve months before, oldest first
 * @param deferred the deferred balance of the statement before
 */
public record PlanEstimate(YearMonth month, List<PricedMonth> bills, Money deferred) {

    static final int MONTHS = 12;

    public record PricedMonth(Therms therms, Money total) {}

    public PlanEstimate {
        bills = List.copyOf(bills);
    }

    /** Empty unless all twelve months are on record. */
    public static Optional<PlanEstimate> of(
            AccountInput input, RatingResult rated, Money deferred, ReferenceData reference) {
        YearMonth month = reference.month();
        SortedMap<YearMonth, Therms> year = rated.carriedForward()
                .sharedUsageByMonth(input, rated.schedule(), reference.book())
                .subMap(month.minusMonths(MONTHS), month);
        return input.account().filter(account -> year.size() == MONTHS).map(account -> {
            Schedule schedule = reference.book().require(rated.schedule(), account.origin());
            int meters = Math.max(1, rated.carriedForward().meters().inPlace().size());
            List<PricedMonth> bills = new ArrayList<>();
            year.forEach((season, therms) -> {
                BillingDeterminants normalMonth = BillingDeterminants.ofNormalMonth(
                        reference.book(), schedule, reference.billDate(), season, therms, account.origin());
                bills.add(new PricedMonth(
                        therms,
                        price(normalMonth.forMeters(meters).forQuantitiesOf(input), input, account, reference)));
            });
            return new PlanEstimate(month, bills, deferred);
        });
    }

    private static Money price(
            BillingDeterminants determinants, AccountInput input, Account account, ReferenceData reference) {
        List<Line> lines = MonthlyCharges.lines(reference.book(), determinants);
        Discount.line(input, reference.month(), lines).ifPresent(lines::add);
        return Taxes.addedTo(
                        determinants.invoice(reference.month(), input.id(), Invoice.Kind.SERVICE, lines),
                        account,
                        reference)
                .total();
    }

    public Money year() {
        return Money.sum(bills, PricedMonth::total);
    }

    /** A twelfth of the year and the deferred balance, rounded up to a whole dollar. */
    public Money amount() {
        return Money.of(year().plus(deferred).toDecimal().divide(BigDecimal.valueOf(MONTHS), 0, RoundingMode.CEILING))
                .max(Money.ZERO);
    }
}
