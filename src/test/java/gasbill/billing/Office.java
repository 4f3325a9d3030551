package gasbill.billing;

import gasbill.billing.decoupling.Accrual;
import gasbill.billing.decoupling.BalancingAccounts;
import gasbill.billing.ledger.Journal;
import gasbill.billing.ledger.Posting;
import gasbill.billing.ledger.Totals;
import gasbill.billing.ledger.TotalsBuilder;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.BillHistory;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.switching.StateSales;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.transport.PoolGas;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A billing office in memory: it bills its customers through {@link Biller}, a month at a time, as the job does. */
final class Office implements BillHistory {
    final Market market = new Market();
    private final YearMonth first;
    private final List<Customer> customers = new ArrayList<>();
    private final Map<YearMonth, Map<String, Bill>> bills = new TreeMap<>();
    private final Map<YearMonth, ReferenceData> references = new HashMap<>();
    private final List<Accrual> booked = new ArrayList<>();
    private YearMonth month;
    private LocalDate billDate;

    Office(String firstMonth) {
        first = YearMonth.parse(firstMonth);
        month = first;
        billDate = month.plusMonths(1).atDay(1);
    }

    /** In service since March 2020, so that its contract year runs from March to February. */
    Customer customer(String schedule) {
        String state = market.book().schedule(schedule).map(Schedule::state).orElse("OR");
        return add(new Customer(this, "A" + (customers.size() + 1), schedule, state));
    }

    Customer pool(String id) {
        return add(new Customer(this, id, "", "OR"));
    }

    private Customer add(Customer customer) {
        customers.add(customer);
        return customer;
    }

    YearMonth month() {
        return month;
    }

    void billOn(String date) {
        billDate = LocalDate.parse(date);
    }

    /** Closes the month in hand. */
    void nextMonth() {
        booked.addAll(accruals());
        customers.forEach(Customer::clearMonth);
        market.clearMonth();
        month = month.plusMonths(1);
        billDate = month.plusMonths(1).atDay(1);
    }

    void skipTo(String later) {
        while (month.isBefore(YearMonth.parse(later))) {
            nextMonth();
        }
    }

    /** Runs the draft: accounts first, then whatever depends on other accounts. */
    Map<String, Bill> run() {
        references.put(month, market.reference(month, billDate));
        Map<String, Bill> draft = new LinkedHashMap<>();
        bills.put(month, draft);
        customers.forEach(customer -> draft.put(customer.id, bill(customer, CrossAccountData.NONE)));
        for (Customer customer : customers) {
            List<StateSales> sales = draft.get(customer.id).crossAccount().sales().stream()
                    .map(this::addUp)
                    .toList();
            List<PoolGas> gas = gasOf(customer.id);
            if (!sales.isEmpty() || !gas.isEmpty()) {
                draft.put(customer.id, bill(customer, new CrossAccountData(sales, gas)));
            }
        }
        return draft;
    }

    Bill bill(Customer customer, CrossAccountData crossAccount) {
        Bill last = bill(month.minusMonths(1), customer.id).orElse(null);
        return new Biller(market.reference(month, billDate), this).bill(customer.input(), last, crossAccount);
    }

    Totals totals() {
        run();
        return totalsOf(month);
    }

    List<Accrual> accruals() {
        run();
        List<Totals> everyMonth = bills.keySet().stream().map(this::totalsOf).toList();
        return new BalancingAccounts(reference(month), booked, Totals.activity(everyMonth)).accrue();
    }

    List<Posting> journal() {
        List<Accrual> accruals = accruals();
        return Journal.of(reference(month), totalsOf(month), accruals);
    }

    private Totals totalsOf(YearMonth billed) {
        var tally = new TotalsBuilder(reference(billed).book());
        bills.get(billed).values().forEach(tally::add);
        return tally.totals();
    }

    private StateSales addUp(StateSales asked) {
        TariffBook book = market.book();
        List<RatingResult> inState = bills.get(asked.month()).values().stream()
                .map(Bill::rated)
                .filter(rated -> book.schedule(rated.schedule())
                        .filter(on -> on.state().equals(asked.state()))
                        .isPresent())
                .toList();
        long held = inState.stream()
                .filter(rated -> rated.isHeld() && !book.isTransport(rated.schedule()))
                .count();
        return new StateSales(
                asked.state(), asked.month(), Therms.sum(inState, rated -> rated.salesTherms(book)), held);
    }

    /** The members' sum for this month, and for each month that a member restates. */
    private List<PoolGas> gasOf(String pool) {
        Map<YearMonth, Map<String, RatingResult>> latest = new HashMap<>();
        bills.values()
                .forEach(billed -> billed.forEach((id, bill) -> bill.months().stream()
                        .filter(stated -> stated.rated().poolId().equals(Optional.of(pool)))
                        .forEach(stated -> latest.computeIfAbsent(stated.month(), key -> new TreeMap<>())
                                .put(id, stated.rated()))));
        List<PoolGas> sums = new ArrayList<>();
        latest.forEach((stated, members) -> {
            PoolGas sum = PoolGas.none(stated);
            boolean statedNow = false;
            for (Map.Entry<String, RatingResult> member : members.entrySet()) {
                sum = sum.plus(
                        member.getKey(),
                        member.getValue().schedule(),
                        member.getValue().balancing());
                statedNow |= bills.get(month).get(member.getKey()).months().stream()
                        .anyMatch(each -> each.month().equals(stated));
            }
            if (statedNow) {
                sums.add(sum);
            }
        });
        return sums;
    }

    @Override
    public YearMonth firstMonth() {
        return first;
    }

    @Override
    public Optional<Bill> bill(YearMonth billed, String id) {
        return Optional.ofNullable(bills.getOrDefault(billed, Map.of()).get(id));
    }

    @Override
    public ReferenceData reference(YearMonth billed) {
        return references.get(billed);
    }
}
