package gasbill.billing.journal;

import static java.util.Objects.requireNonNull;

import gasbill.billing.invoice.Invoice;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.result.Bill;
import gasbill.billing.unbilled.UnbilledGas;
import gasbill.billing.unbilled.UnbilledRevenue;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One schedule's unbilled revenue at a month's end, beside what became of last month's.
 *
 * @param reversed last month's accrual
 * @param billed what this month's invoices charged for the days of that accrual, by their share of each period
 * @param stillUnbilled the part of last month's accrual whose accounts have no such invoice
 */
public record UnbilledFigures(
        String schedule,
        long accounts,
        GasTotals gas,
        Money revenue,
        Money reversed,
        Money billed,
        Money stillUnbilled) {

    /** The database stores these names. */
    public enum Figure {
        ACCOUNTS,
        REVENUE,
        REVERSED,
        BILLED,
        STILL_UNBILLED
    }

    /** Empty unless this month or the last has an accrual. */
    public static List<UnbilledFigures> of(Totals totals) {
        return totals.by(Totals.Measure.UNBILLED, Totals.Key::of).keySet().stream()
                .map(schedule -> of(totals, schedule, schedule::equals))
                .toList();
    }

    public static UnbilledFigures total(Totals totals) {
        return of(totals, "", schedule -> true);
    }

    /** What was billed less what was accrued, for the accounts that have been billed. */
    public Money difference() {
        return billed.minus(reversed.minus(stillUnbilled));
    }

    /** @param sums is given each of the bill's figures, under its key */
    static void addUp(AccountMonth account, BiConsumer<Totals.Key, BigDecimal> sums) {
        Bill bill = account.bill();
        UnbilledRevenue unbilled = account.unbilled();
        BiFunction<UnbilledGas, Figure, Totals.Key> key =
                (gas, figure) -> new Totals.Key(Totals.Measure.UNBILLED, bill.month(), gas.schedule(), figure.name());
        for (UnbilledGas gas : unbilled.accrued()) {
            sums.accept(key.apply(gas, Figure.ACCOUNTS), BigDecimal.ONE);
            sums.accept(
                    new Totals.Key(
                            Totals.Measure.UNBILLED_GAS,
                            bill.month(),
                            gas.schedule(),
                            gas.unit().stored()),
                    gas.therms().value());
            sums.accept(key.apply(gas, Figure.REVENUE), gas.revenue().toDecimal());
            sums.accept(gasCostKey(bill, gas), gas.gasCost().toDecimal());
        }
        for (UnbilledGas gas : unbilled.reversed()) {
            List<Invoice> billed = Lists.filter(
                    account.invoices(),
                    invoice -> invoice.billsGas()
                            && invoice.forMonth().equals(bill.month())
                            && invoice.schedule().equals(gas.schedule()));
            sums.accept(key.apply(gas, Figure.REVERSED), gas.revenue().toDecimal());
            sums.accept(gasCostKey(bill, gas), gas.gasCost().negate().toDecimal());
            sums.accept(
                    key.apply(gas, billed.isEmpty() ? Figure.STILL_UNBILLED : Figure.BILLED),
                    (billed.isEmpty() ? gas.revenue() : Money.sum(billed, invoice -> chargedFor(gas.period(), invoice)))
                            .toDecimal());
        }
    }

    private static Totals.Key gasCostKey(Bill bill, UnbilledGas gas) {
        return new Totals.Key(Totals.Measure.UNBILLED_GAS_COST, bill.month(), gas.schedule(), "");
    }

    private static Money chargedFor(BillingPeriod days, Invoice invoice) {
        BillingPeriod period = requireNonNull(invoice.period());
        long shared = (long) days.days() + period.days() - period.span(days).days();
        return invoice.totalOf(UnbilledGas::counts)
                .times(Fraction.ratio(Math.max(0, shared), period.days()))
                .roundToCent();
    }

    private static UnbilledFigures of(Totals totals, String name, Predicate<String> schedules) {
        Function<Figure, BigDecimal> sum = figure -> totals.sum(
                Totals.Measure.UNBILLED,
                key -> schedules.test(key.of()) && key.detail().equals(figure.name()));
        return new UnbilledFigures(
                name,
                sum.apply(Figure.ACCOUNTS).longValueExact(),
                GasTotals.of(totals, Totals.Measure.UNBILLED_GAS, key -> schedules.test(key.of())),
                Money.of(sum.apply(Figure.REVENUE)),
                Money.of(sum.apply(Figure.REVERSED)),
                Money.of(sum.apply(Figure.BILLED)),
                Money.of(sum.apply(Figure.STILL_UNBILLED)));
    }
}
