package gasbill.billing;

import gasbill.billing.account.Address;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.crossaccount.AccountLink;
import gasbill.billing.crossaccount.BillIndex;
import gasbill.billing.crossaccount.PoolTotals;
import gasbill.billing.crossaccount.SalesTotals;
import gasbill.billing.decoupling.Accrual;
import gasbill.billing.decoupling.BalancingAccounts;
import gasbill.billing.journal.Journal;
import gasbill.billing.journal.Posting;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.TotalsBuilder;
import gasbill.billing.ledger.Balance;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.tariff.Schedule;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** A billing office in memory: it bills its customers through {@link Biller}, a month at a time, as the job does. */
final class Office implements BillIndex {
    final Market market = new Market();
    private final YearMonth first;
    private final List<Customer> customers = new ArrayList<>();
    private final Map<YearMonth, Map<String, Bill>> bills = new TreeMap<>();
    private final Map<YearMonth, ReferenceData> references = new HashMap<>();
    private final List<Accrual> booked = new ArrayList<>();
    private final Map<String, Bill> issued = new HashMap<>();
    private LocalDate asOf = LocalDate.MAX;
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

    /** @param date null for a day on which every bill date has come */
    void asOf(String date) {
        asOf = date == null ? LocalDate.MAX : LocalDate.parse(date);
    }

    /** Runs the draft, and issues every statement in it. */
    void issue() {
        run().values().stream()
                .filter(bill -> bill.status() == Bill.Status.BILLED)
                .forEach(bill -> issued.put(bill.id(), bill));
    }

    /** Closes the month in hand. */
    void nextMonth() {
        booked.addAll(accruals());
        customers.forEach(Customer::clearMonth);
        market.clearMonth();
        issued.clear();
        month = month.plusMonths(1);
        billDate = month.plusMonths(1).atDay(1);
    }

    /** Bills the same for some months, and closes each. */
    void billMonths(int months, Runnable eachMonth) {
        for (int n = 0; n < months; n++) {
            eachMonth.run();
            nextMonth();
        }
    }

    /** Leaves the closed months as release 1.0.0 stored them: with no memory of debts or meters. */
    void forgetWhatRelease1Lacked() {
        bills.values()
                .forEach(stored -> stored.replaceAll((id, bill) -> {
                    Balance was = bill.balance();
                    return new Bill(
                            bill.month(),
                            bill.input(),
                            bill.crossAccount(),
                            bill.rated().with(MeterHistory.UNKNOWN),
                            bill.restatements(),
                            bill.creditsAndRebills(),
                            new Balance(
                                    was.previous(), was.entries(), was.newCharges(), was.stated(), was.openingPosted()),
                            null);
                }));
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
        rebill(AccountLink.Kind.POOL, new PoolTotals(this, month)::dataFor);
        rebill(AccountLink.Kind.SWITCH, new SalesTotals(this, reference(month))::dataFor);
        issued.replaceAll((id, bill) -> draft.get(id));
        return draft;
    }

    private void rebill(AccountLink.Kind kind, Function<Bill, CrossAccountData> others) {
        Map<String, Bill> draft = bills.get(month);
        for (AccountLink link : links(month, kind)) {
            Bill was = draft.get(link.accountId());
            Customer customer = customers.stream()
                    .filter(each -> each.id.equals(was.id()))
                    .findFirst()
                    .orElseThrow();
            draft.put(was.id(), bill(customer, others.apply(was)));
        }
    }

    Bill bill(Customer customer, CrossAccountData crossAccount) {
        Bill last = bill(month.minusMonths(1), customer.id).orElse(null);
        Biller biller = new Biller(market.reference(month, billDate), this, asOf);
        Bill out = issued.get(customer.id);
        return out == null
                ? biller.bill(customer.input(), last, crossAccount)
                : biller.keep(
                        out,
                        customer.input(),
                        last,
                        crossAccount.poolGas().isEmpty() && crossAccount.sales().isEmpty()
                                ? out.crossAccount()
                                : crossAccount);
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
        var tally = new TotalsBuilder(reference(billed));
        bills.get(billed).values().forEach(tally::add);
        return tally.totals();
    }

    @Override
    public List<AccountLink> links(YearMonth billed, AccountLink.Kind kind) {
        return billsOf(billed)
                .flatMap(bill -> AccountLink.of(bill, market.book()).stream())
                .filter(link -> link.kind() == kind)
                .toList();
    }

    @Override
    public List<Sales> sales(YearMonth billed) {
        return billsOf(billed)
                .map(bill -> new Sales(
                        bill.input().address().map(Address::state).orElse(""),
                        bill.rated().schedule(),
                        bill.rated().salesTherms(market.book()),
                        bill.rated().isHeld() ? 1 : 0,
                        bill.rated().waiting() ? 1 : 0))
                .toList();
    }

    private Stream<Bill> billsOf(YearMonth billed) {
        return bills.getOrDefault(billed, Map.of()).values().stream();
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
