package gasbill.home;

import gasbill.billing.crossaccount.AccountLink;
import gasbill.billing.crossaccount.BillIndex;
import gasbill.billing.deferral.Accrual;
import gasbill.billing.deferral.DecouplingAccounts;
import gasbill.billing.deferral.GasCostAccounts;
import gasbill.billing.deferral.GasCostEntry;
import gasbill.billing.journal.GasCostFigures;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.TotalsBuilder;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.reference.GasCost;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Money;
import gasbill.input.InputReport;
import gasbill.input.ReferenceFiles;
import gasbill.store.Months;
import gasbill.store.Notices;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the months that have been billed. A dry run keeps its own months in a scratch store, and reads the earlier ones from the real one. */
public final class BilledMonths implements BillIndex {
    private static final int PAGE = 500;

    private final Function<YearMonth, Store> stores;
    private final Function<YearMonth, Store> lastRuns;
    private final YearMonth firstMonth;
    private final Map<YearMonth, ReferenceData> references = new ConcurrentHashMap<>();

    private BilledMonths(Function<YearMonth, Store> stores, Function<YearMonth, Store> lastRuns, YearMonth firstMonth) {
        this.stores = stores;
        this.lastRuns = lastRuns;
        this.firstMonth = firstMonth;
    }

    /** For a dry run that starts with this month. */
    public static BilledMonths forDryRun(Store real, Store scratch, YearMonth first) {
        return new BilledMonths(
                month -> month.isBefore(first) ? real : scratch,
                month -> month.isAfter(first) ? scratch : real,
                of(real, first).firstMonth);
    }

    /** @param inHand the first month, if the store has none yet */
    public static BilledMonths of(Store store, YearMonth inHand) {
        return new BilledMonths(
                month -> store,
                month -> store,
                store.months().all().stream().map(Months.Row::month).findFirst().orElse(inHand));
    }

    public Store store(YearMonth month) {
        return stores.apply(month);
    }

    /** The store that has the month as its last run left it, which in a dry run is the real one. */
    public Store lastRunOf(YearMonth month) {
        return lastRuns.apply(month);
    }

    /** A dry run reads the real store's notices. */
    public Notices notices() {
        return store(firstMonth.minusMonths(1)).notices();
    }

    /** From the first month up to, but without, this one. */
    public List<YearMonth> before(YearMonth month) {
        return Stream.iterate(firstMonth, month::isAfter, each -> each.plusMonths(1))
                .toList();
    }

    public List<YearMonth> through(YearMonth month) {
        return before(month.plusMonths(1));
    }

    @Override
    public YearMonth firstMonth() {
        return firstMonth;
    }

    @Override
    public Optional<AccountMonth> find(YearMonth month, String id) {
        return store(month).records().find(month, id);
    }

    @Override
    public List<AccountLink> links(YearMonth month, AccountLink.Kind kind) {
        return store(month).links().of(month, kind);
    }

    @Override
    public List<Sales> sales(YearMonth month) {
        return store(month).links().sales(month);
    }

    @Override
    public ReferenceData reference(YearMonth month) {
        return references.computeIfAbsent(month, key -> referenceOf(rowOf(key), referenceFiles(key)));
    }

    static ReferenceData referenceOf(Months.Row month, ReferenceFiles files) {
        InputReport report = new InputReport();
        ReferenceData reference = files.read(month.month(), month.billDate(), report);
        Refusal.ifRefused(report, "The rates stored with " + month.month() + " cannot be read.");
        return reference;
    }

    /** @throws Refusal unless a run has taken the month to its end */
    public Months.Row requireFinished(YearMonth month) {
        Months.Row row = rowOf(month);
        if (row.state() == Months.State.UNFINISHED) {
            throw new Refusal(month + " is unfinished. Wait for its run, or finish it: rerun --month " + month);
        }
        return row;
    }

    /** @throws Refusal if no run has begun on the month */
    public Months.Row rowOf(YearMonth month) {
        return store(month)
                .months()
                .find(month)
                .orElseThrow(() -> new Refusal(month + " has not been billed. See status for the months that have."));
    }

    public ReferenceFiles referenceFiles(YearMonth month) {
        return new ReferenceFiles(store(month).months().referenceFiles(month));
    }

    /** The decoupling entries that the month's totals call for. */
    public List<Accrual> accrue(ReferenceData reference) {
        YearMonth month = reference.month();
        List<Accrual> booked = before(month).stream()
                .flatMap(earlier -> store(earlier).accruals().of(earlier).stream())
                .toList();
        List<Totals> totals = through(month).stream()
                .map(each -> store(each).totals().of(each))
                .toList();
        return new DecouplingAccounts(reference, booked, Totals.activity(totals)).accrue();
    }

    /** The gas cost account as the books have it up to, but without, this month. */
    public GasCostAccounts gasCostsBefore(YearMonth month, Map<ReferenceData.StateMonth, GasCost> costs) {
        return new GasCostAccounts(
                costs,
                before(month).stream()
                        .flatMap(earlier -> store(earlier).gasCosts().of(earlier).stream())
                        .toList());
    }

    public List<GasCostEntry> accrueGasCost(ReferenceData reference) {
        return gasCostsBefore(reference.month(), reference.gasCosts())
                .accrue(reference.month(), gasCostBilled(reference));
    }

    /** @param next the next month's, which may have a cost that came late */
    public List<GasCostEntry> reviseGasCost(YearMonth month, ReferenceData next) {
        return gasCostsBefore(month, next.gasCosts())
                .revise(month, store(month).gasCosts().of(month), gasCostBilled(next));
    }

    private BiFunction<String, YearMonth, GasCostEntry.Billed> gasCostBilled(ReferenceData reference) {
        return (state, month) -> GasCostFigures.of(store(month).totals().of(month), state, reference);
    }

    @Override
    public Function<String, Money> gasCostRecovered(YearMonth month, ReferenceData inHand) {
        Totals totals = month.equals(inHand.month())
                ? addUp(inHand)
                : store(month).totals().of(month);
        return state -> GasCostFigures.of(totals, state, inHand).recovered();
    }

    /** Derives a month's totals from its bills as they stand, on all cores. */
    public Totals addUp(ReferenceData reference) {
        Store store = store(reference.month());
        TotalsBuilder totals = new TotalsBuilder(reference);
        try (ParallelTasks<Totals> pages = ParallelTasks.onAllCores(totals::add)) {
            store.headers()
                    .eachPage(
                            reference.month(),
                            PAGE,
                            headers -> pages.submit(() -> {
                                TotalsBuilder part = new TotalsBuilder(reference);
                                part.add(store.records().page(headers));
                                return part.totals();
                            }));
            pages.finish();
        }
        return totals.totals();
    }
}
