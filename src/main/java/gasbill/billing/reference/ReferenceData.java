package gasbill.billing.reference;

import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.Maps;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Everything but the accounts that one month is billed against.
 *
 * @param billDate the month's own, unless {@link #billedOn} gave an account's
 * @param prices dollars for each MMBtu, by gas day and then by the point as the file spells it
 * @param consulted is told whenever the weather, the orders, the prices or the costs of gas are asked for
 */
public record ReferenceData(
        YearMonth month,
        LocalDate billDate,
        TariffBook book,
        TaxTable taxes,
        Map<StateDay, Entitlement> orders,
        Map<LocalDate, Map<String, BigDecimal>> prices,
        Map<StateMonth, DeferredCost> deferredCosts,
        Map<StateMonth, GasCost> gasCosts,
        Map<GroupMonth, Baseline> baselines,
        CreditRules credit,
        Cycles cycles,
        ThermFactors thermFactors,
        Weather weather,
        Utility utility,
        Consumer<DailyInput> consulted) {

    /** Letter case and spacing don't count. */
    public record City(String state, String name) {
        public City {
            state = state.toUpperCase(Locale.ROOT);
            name = name.strip().toUpperCase(Locale.ROOT);
            name = name.contains("  ") ? name.replaceAll(" +", " ") : name;
        }
    }

    public record StateDay(String state, LocalDate day) {}

    public record StateMonth(String state, YearMonth month) {}

    public record GroupMonth(String group, YearMonth month) {}

    /** @param totalSales all sales therms of the state and month, where the utility gives them */
    public record DeferredCost(Money cost, @Nullable Therms totalSales, Origin origin) {}

    /** @param openingBalance zero if not given; read for a group's first month only */
    public record Baseline(BigDecimal allowedPerCustomer, BigDecimal interestPercent, Money openingBalance) {}

    @Override
    public Map<StateDay, Entitlement> orders() {
        consulted.accept(DailyInput.GAS_MARKET);
        return orders;
    }

    @Override
    public Map<LocalDate, Map<String, BigDecimal>> prices() {
        consulted.accept(DailyInput.GAS_MARKET);
        return prices;
    }

    @Override
    public Map<StateMonth, GasCost> gasCosts() {
        consulted.accept(DailyInput.GAS_MARKET);
        return gasCosts;
    }

    @Override
    public Weather weather() {
        consulted.accept(DailyInput.WEATHER);
        return weather;
    }

    public LocalDate dueDate() {
        return billDate.plusDays(utility.settings().dueDays());
    }

    /** The dates of an account in a cycle. Any name that is no cycle of the month takes the month's dates. */
    public BillDates datesOf(String cycle) {
        return cycles.named(cycle)
                .map(days -> datesOn(days.billDate(), cycle))
                .orElseGet(() -> new BillDates("", billDate, dueDate()));
    }

    public BillDates datesOn(LocalDate day, String cycle) {
        return new BillDates(cycle, day, day.plusDays(utility.settings().dueDays()));
    }

    public LocalDate firstBillDate() {
        return cycles.byName().values().stream()
                .map(Cycles.Cycle::billDate)
                .reduce(billDate, BinaryOperator.minBy(LocalDate::compareTo));
    }

    /** The day on which the month's last bills are dated. */
    public LocalDate lastBillDate() {
        return cycles.byName().values().stream()
                .map(Cycles.Cycle::billDate)
                .reduce(billDate, BinaryOperator.maxBy(LocalDate::compareTo));
    }

    /** The rate on the bill date for a state's accounts on a schedule. */
    public Optional<LateChargeRate> lateChargeRate(String state, String schedule) {
        if (credit.lateCharges().isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(credit.lateCharges().get(new LateChargeRate.Customers(state, isForHomes(schedule))))
                .flatMap(rates -> rates.on(billDate));
    }

    public boolean isForHomes(String schedule) {
        return book.schedule(schedule)
                .filter(known -> known.termsOn(billDate).revenueClass() == Terms.RevenueClass.RESIDENTIAL)
                .isPresent();
    }

    /** Whether the city has a tax of its own to charge on the bill date. */
    public boolean taxesCity(String state, String city) {
        return taxes.in(taxes.spelling(state, city), billDate).stream().anyMatch(tax -> !tax.included());
    }

    public Optional<Entitlement> orderOn(String state, LocalDate day) {
        return Optional.ofNullable(orders().get(new StateDay(state, day)));
    }

    public Optional<Entitlement> orderOn(String state, LocalDate day, Entitlement.Kind kind) {
        return orderOn(state, day).filter(order -> order.kind() == kind);
    }

    public ReferenceData withBook(TariffBook other) {
        return with(billDate, other, consulted);
    }

    /** For rating one account, whose bill has this date. */
    public ReferenceData billedOn(LocalDate day) {
        return with(day, book, consulted);
    }

    public ReferenceData consultedBy(Consumer<DailyInput> listener) {
        return with(billDate, book, listener);
    }

    private Map<StateMonth, GasCost> knownCosts() {
        Map<StateMonth, GasCost> known = new HashMap<>(gasCosts);
        known.values().removeIf(cost -> cost.actual() == null);
        return known;
    }

    private ReferenceData with(LocalDate day, TariffBook tariffs, Consumer<DailyInput> consulted) {
        return new ReferenceData(
                month,
                day,
                tariffs,
                taxes,
                orders,
                prices,
                deferredCosts,
                gasCosts,
                baselines,
                credit,
                cycles,
                thermFactors,
                weather,
                utility,
                consulted);
    }

    /** This month at a later one's tariffs and taxes. Its own rates remain for days that the later book has none for. */
    public ReferenceData repricedBy(ReferenceData later) {
        return new ReferenceData(
                month,
                billDate,
                later.book.orElse(book),
                later.taxes,
                orders,
                prices,
                deferredCosts,
                gasCosts,
                baselines,
                credit,
                cycles,
                thermFactors,
                weather,
                utility,
                consulted);
    }

    /** This month as it stood, with what it lacked (a price, a schedule) taken from a later one. */
    public ReferenceData completedBy(ReferenceData later) {
        Map<LocalDate, Map<String, BigDecimal>> allPrices = new HashMap<>(prices);
        later.prices.forEach((day, points) -> allPrices.merge(day, points, Maps::over));
        return new ReferenceData(
                month,
                billDate,
                book.orElse(later.book),
                taxes,
                Maps.over(orders, later.orders),
                allPrices,
                Maps.over(deferredCosts, later.deferredCosts),
                Maps.over(Maps.over(knownCosts(), later.knownCosts()), gasCosts),
                Maps.over(baselines, later.baselines),
                credit,
                cycles,
                thermFactors,
                weather,
                utility,
                consulted);
    }
}
