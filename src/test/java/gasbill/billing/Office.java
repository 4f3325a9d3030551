package gasbill.billing;

import com.google.protobuf.ByteString;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Approval;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.crossaccount.AccountLink;
import gasbill.billing.crossaccount.BillIndex;
import gasbill.billing.crossaccount.PoolTotals;
import gasbill.billing.crossaccount.SalesTotals;
import gasbill.billing.crossaccount.TransferredDebts;
import gasbill.billing.deferral.Accrual;
import gasbill.billing.deferral.DecouplingAccounts;
import gasbill.billing.deferral.GasCostAccounts;
import gasbill.billing.deferral.GasCostEntry;
import gasbill.billing.journal.GasCostFigures;
import gasbill.billing.journal.Journal;
import gasbill.billing.journal.MonthBooks;
import gasbill.billing.journal.Posting;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.TotalsBuilder;
import gasbill.billing.ledger.BookedEntry;
import gasbill.billing.ledger.Draw;
import gasbill.billing.ledger.Mailing;
import gasbill.billing.ledger.Mailings;
import gasbill.billing.ledger.OnRecord;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.billing.month.MonthPage;
import gasbill.billing.reference.DailyInput;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.Restatement;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.store.format.EncodedAccount;
import gasbill.store.format.HistoryFormat;
import gasbill.store.format.InputFormat;
import gasbill.store.format.Work;
import gasbill.store.legacy.Version1Month;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** A billing office in memory: it bills its customers through {@link Biller}, a month at a time, as the job does. Every
 * result goes through the stored format and back. */
final class Office implements BillIndex {
    final Market market = new Market();
    private final YearMonth first;
    private final List<Customer> customers = new ArrayList<>();
    private final Map<YearMonth, Map<String, AccountMonth>> bills = new TreeMap<>();
    private final Map<YearMonth, ReferenceData> references = new HashMap<>();
    private final List<Accrual> booked = new ArrayList<>();
    private final List<GasCostEntry> bookedGasCosts = new ArrayList<>();
    private final Map<YearMonth, Map<String, EncodedAccount>> stored = new HashMap<>();
    private final Map<String, AccountMonth> issued = new HashMap<>();
    private final Map<String, Integer> statementsOut = new HashMap<>();
    private final Map<String, Mailing> lastMailings = new HashMap<>();
    private final Map<String, List<BookedEntry>> entries = new HashMap<>();
    private final Map<String, List<Draw>> draws = new HashMap<>();
    private boolean lastBooksOpen;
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
                .forEach(bill -> {
                    issued.put(bill.id(), bill);
                    statementsOut.put(bill.id(), bill.statements().size());
                });
    }

    /** Says what became of the customer's statement of the month before. */
    void mailed(Customer customer, Mailing mailing) {
        lastMailings.put(customer.id, mailing);
    }

    /** Finance signs last month's books, as the month in hand has them now. */
    void signLastBooks() {
        run();
        lastBooksOpen = false;
    }

    void list(Customer customer, Draw draw) {
        draws.merge(customer.id, List.of(draw), Lists::concat);
    }

    /** Closes the month in hand. */
    void nextMonth() {
        booked.addAll(accruals());
        bookedGasCosts.addAll(reference(month).gasCosts().isEmpty() ? List.of() : gasCosts());
        customers.forEach(Customer::clearMonth);
        market.clearMonth();
        issued.clear();
        lastMailings.clear();
        entries.clear();
        lastBooksOpen = market.utility.settings().payments().booksByDate();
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

    /** Upgrades the closed months from what release 1.0.0 would have stored, which had no memory of debts or meters. */
    void forgetWhatRelease1Lacked() {
        bills.forEach((closed, accounts) -> accounts.replaceAll((id, was) -> {
            Bill bill = was.bill();
            var own = new Restatement(
                    closed,
                    "",
                    bill.input().replacing(LedgerEntry.class, was.ledger().entries()),
                    bill.rated().with(MeterHistory.NONE));
            AccountMonth completed = new Version1Month(
                            own, bill.crossAccount(), bill.restatements(), bill.creditsAndRebills())
                    .completed(
                            find(closed.minusMonths(1), id)
                                    .map(AccountMonth::state)
                                    .orElse(AccountState.before(closed, id)),
                            earlier -> find(earlier, id),
                            reference(closed));
            return store(
                    completed,
                    EncodedAccount.of(
                            completed,
                            ByteString.EMPTY,
                            storedIn(closed.minusMonths(1)).getOrDefault(id, EncodedAccount.NONE)));
        }));
    }

    void skipTo(String later) {
        while (month.isBefore(YearMonth.parse(later))) {
            nextMonth();
        }
    }

    /** Runs the draft: accounts first, then whatever depends on other accounts. */
    Map<String, AccountMonth> run() {
        references.put(month, market.reference(month, billDate));
        Map<String, AccountMonth> draft = new LinkedHashMap<>();
        bills.put(month, draft);
        customers.forEach(customer -> draft.put(customer.id, bill(customer, CrossAccountData.NONE)));
        rebill(AccountLink.Kind.POOL, new PoolTotals(this, month)::dataFor);
        rebill(AccountLink.Kind.SWITCH, new SalesTotals(this, reference(month))::dataFor);
        ageTransfers();
        issued.replaceAll((id, bill) -> draft.get(id));
        draft.forEach((id, account) -> entries.put(id, account.ledger().booked()));
        return draft;
    }

    private void rebill(AccountLink.Kind kind, Function<Bill, CrossAccountData> others) {
        Map<String, AccountMonth> draft = bills.get(month);
        for (AccountLink link : links(month, kind)) {
            AccountMonth was = draft.get(link.accountId());
            Customer customer = customers.stream()
                    .filter(each -> each.id.equals(was.id()))
                    .findFirst()
                    .orElseThrow();
            draft.put(was.id(), bill(customer, others.apply(was.bill())));
        }
    }

    private void ageTransfers() {
        for (AccountLink link : links(month, AccountLink.Kind.TRANSFER)) {
            String id = link.accountId();
            var posted = new OnRecord(
                    lastBooksOpen,
                    bills.get(month).get(id).ledger().booked(),
                    List.of(),
                    Mailings.NONE,
                    List.of(),
                    List::of);
            entries.put(id, new TransferredDebts(this, month).aged(posted));
        }
        rebill(AccountLink.Kind.TRANSFER, Bill::crossAccount);
    }

    private OnRecord onRecord(String id) {
        AccountMonth out = issued.get(id);
        var mailings = new Mailings(
                lastMailings.getOrDefault(id, Mailing.IN_TIME),
                Collections.nCopies(out == null ? 0 : statementsOut.get(id), Mailing.IN_TIME),
                Set.of());
        return new OnRecord(
                lastBooksOpen,
                entries.getOrDefault(id, List.of()),
                draws.getOrDefault(id, List.of()),
                mailings,
                Optional.ofNullable(storedIn(month).get(id))
                        .map(draft ->
                                EncodedAccount.standingIn(id, draft.content()).all(Approval.class))
                        .orElse(List.of()),
                () -> customers.stream()
                        .filter(customer -> customer.id.equals(id))
                        .flatMap(customer -> customer.notices.stream())
                        .toList());
    }

    AccountMonth bill(Customer customer, CrossAccountData crossAccount) {
        return bill(customer, crossAccount, daily -> {});
    }

    /** The kinds of daily input that the customer's month depends on. */
    Set<DailyInput> consultedBy(Customer customer) {
        Set<DailyInput> consulted = EnumSet.noneOf(DailyInput.class);
        bill(customer, run().get(customer.id).bill().crossAccount(), consulted::add);
        return consulted;
    }

    /** Posts today's entries to a month that was billed before they came. */
    AccountMonth post(Customer customer, AccountMonth draft) {
        List<LedgerEntry> entries = customer.input().all(LedgerEntry.class);
        Biller biller = new Biller(market.reference(month, billDate), this, asOf)
                .forAccount(this, onRecord(customer.id), daily -> {});
        return issued.containsKey(customer.id)
                ? biller.postAfterIssue(draft, entries, stateOf(customer.id)).orElse(null)
                : biller.post(draft, entries, stateOf(customer.id));
    }

    private AccountMonth bill(Customer customer, CrossAccountData crossAccount, Consumer<DailyInput> consulted) {
        EncodedAccount last = storedIn(month.minusMonths(1)).getOrDefault(customer.id, EncodedAccount.NONE);
        InputFormat rows = new InputFormat();
        List<HistoryRow> given = customer.input().history();
        given.forEach(rows::add);
        Work.Input file = InputFormat.parse(rows.toBytes());
        ByteString history = HistoryFormat.carried(InputFormat.historyOf(file), last.history(), month);
        AccountInput input = customer.input()
                .withHistory(Lists.concat(
                        given,
                        Lists.without(
                                InputFormat.read(customer.id, file, history, month)
                                        .history(),
                                given,
                                (kept, row) -> kept.month().equals(row.month()))));
        Biller biller = new Biller(market.reference(month, billDate), this, asOf)
                .forAccount(this, onRecord(customer.id), consulted);
        AccountMonth out = issued.get(customer.id);
        if (out == null) {
            AccountMonth billed = biller.bill(input, stateOf(customer.id), crossAccount);
            return store(billed, EncodedAccount.of(billed, history, last));
        }
        AccountMonth kept = biller.keep(
                out,
                input,
                stateOf(customer.id),
                crossAccount.poolGas().isEmpty() && crossAccount.sales().isEmpty()
                        ? out.bill().crossAccount()
                        : crossAccount);
        EncodedAccount was = storedIn(month).get(customer.id);
        return store(kept, statementsOut.get(customer.id) > 1 ? was.withClosingOf(kept) : was.withSecondOf(kept));
    }

    private AccountState stateOf(String id) {
        YearMonth before = month.minusMonths(1);
        EncodedAccount last = storedIn(before).get(id);
        return last == null ? AccountState.before(month, id) : last.readState(before, id);
    }

    private AccountMonth store(AccountMonth account, EncodedAccount encoded) {
        storedIn(account.month()).put(account.id(), encoded);
        return encoded.read(account.month(), account.id(), account.ledger().booked());
    }

    private Map<String, EncodedAccount> storedIn(YearMonth billed) {
        return stored.computeIfAbsent(billed, any -> new HashMap<>());
    }

    Totals totals() {
        run();
        return totalsOf(month);
    }

    List<Accrual> accruals() {
        run();
        List<Totals> everyMonth = bills.keySet().stream().map(this::totalsOf).toList();
        return new DecouplingAccounts(reference(month), booked, Totals.activity(everyMonth)).accrue();
    }

    List<Posting> journal() {
        var books = new MonthBooks(totals(), accruals(), gasCosts());
        return Journal.of(reference(month), books);
    }

    List<GasCostEntry> gasCosts() {
        run();
        return new GasCostAccounts(reference(month).gasCosts(), bookedGasCosts)
                .accrue(month, (state, each) -> GasCostFigures.of(totalsOf(each), state, reference(month)));
    }

    @Override
    public Function<String, Money> gasCostRecovered(YearMonth billed, ReferenceData inHand) {
        return state -> GasCostFigures.of(totalsOf(billed), state, inHand).recovered();
    }

    /** With what the month after has put in its books. */
    MonthPage page(YearMonth billed) {
        Map<String, List<BookedEntry>> later = new HashMap<>();
        bills.getOrDefault(billed.plusMonths(1), Map.of())
                .forEach((id, next) -> later.put(
                        id,
                        Lists.filter(
                                next.ledger().booked(), entry -> entry.books().equals(billed))));
        later.values().removeIf(List::isEmpty);
        return MonthPage.of(billed, List.copyOf(bills.get(billed).values()), later);
    }

    private Totals totalsOf(YearMonth billed) {
        var tally = new TotalsBuilder(reference(billed));
        tally.add(page(billed));
        return tally.totals();
    }

    @Override
    public List<AccountLink> links(YearMonth billed, AccountLink.Kind kind) {
        return bills.getOrDefault(billed, Map.of()).values().stream()
                .flatMap(account -> AccountLink.of(account, market.book()).stream())
                .filter(link -> link.kind() == kind)
                .toList();
    }

    @Override
    public List<Sales> sales(YearMonth billed) {
        return bills.getOrDefault(billed, Map.of()).values().stream()
                .map(account -> new Billed(account).sales(market.book()))
                .toList();
    }

    @Override
    public YearMonth firstMonth() {
        return first;
    }

    @Override
    public Optional<AccountMonth> find(YearMonth billed, String id) {
        return Optional.ofNullable(bills.getOrDefault(billed, Map.of()).get(id));
    }

    @Override
    public ReferenceData reference(YearMonth billed) {
        return references.get(billed);
    }
}
