package gasbill.service.study;

import static java.util.Objects.requireNonNull;

import gasbill.billing.Biller;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.RatingResult;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Problem;
import gasbill.billing.value.Therms;
import gasbill.home.BilledMonths;
import gasbill.home.ParallelTasks;
import gasbill.output.file.Csv;
import gasbill.output.file.WholeFile;
import gasbill.store.AccountHeader;
import gasbill.store.IdRange;
import gasbill.store.PagedCursor;
import gasbill.store.Store;
import gasbill.store.StoredAccount;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** Rates some billed months' accounts again on proposed rates, with the run's own biller. It only reads the store. */
public final class Simulation {
    private static final int PAGE = 500;
    private static final String COLUMNS = "account_id,schedule,therms,billed,proposed,change,percent,problem,unit";

    /** From when the proposed rates count. */
    public enum Timing {
        AS_DATED,
        AS_IF_IN_FORCE
    }

    private record Rerated(RatingResult billed, RatingResult proposed) {}

    private final Store store;
    private final NavigableMap<YearMonth, Biller> billers = new TreeMap<>();
    private final Set<TariffChanges.Change> changes = new TreeSet<>(
            Comparator.comparing(TariffChanges.Change::effective).thenComparing(TariffChanges.Change::what));

    /** @throws Refusal if a month is not billed to its end, or the proposal cannot be read */
    public Simulation(Store store, List<YearMonth> months, ProposedRates proposal, Timing timing) {
        this.store = store;
        BilledMonths billedMonths = BilledMonths.of(store, months.get(0));
        for (YearMonth month : months) {
            billedMonths.requireFinished(month);
            ReferenceData billed = billedMonths.reference(month);
            TariffBook proposed = proposal.applyTo(billedMonths.referenceFiles(month), billed);
            TariffChanges differences = new TariffChanges(billed.book(), proposed, month);
            changes.addAll(differences.changes());
            billers.put(
                    month,
                    new Biller(
                            billed.withBook(timing == Timing.AS_DATED ? proposed : differences.asIfInForce()),
                            billedMonths));
        }
    }

    /** In date order. */
    public List<TariffChanges.Change> changes() {
        return List.copyOf(changes);
    }

    /** Writes a row for each account that was billed in any of the months, in id order. */
    public ImpactSummary run(Path csv) {
        ImpactSummary impacts = new ImpactSummary();
        Map<YearMonth, PagedCursor<AccountHeader>> earlier = new HashMap<>();
        billers.keySet()
                .forEach(month ->
                        earlier.put(month.minusMonths(1), store.headers().of(month.minusMonths(1), IdRange.ALL)));
        PagedCursor<AccountHeader> latest = store.headers().of(billers.lastKey(), IdRange.ALL);
        try (WholeFile file = new WholeFile(csv);
                ParallelTasks<Map<String, List<Rerated>>> pages =
                        ParallelTasks.onAllCores(page -> report(page, impacts, file))) {
            file.out().write(Csv.withHeader(COLUMNS).bytes());
            while (latest.peek() != null) {
                List<AccountHeader> page = latest.next(Math.max(1, PAGE / billers.size()));
                Map<YearMonth, List<AccountHeader>> byMonth = new HashMap<>(Map.of(billers.lastKey(), page));
                // Every account of one month is in the next, so the cursors keep in step.
                earlier.forEach((month, cursor) -> byMonth.put(
                        month,
                        page.stream()
                                .flatMap(header -> Stream.ofNullable(
                                        cursor.nextIf(its -> its.id().equals(header.id()))))
                                .toList()));
                pages.submit(() -> rerate(page, byMonth));
            }
            pages.finish();
            file.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return impacts;
    }

    /** Credits and rebills are left out, since they are at the rates of their own time. */
    private Map<String, List<Rerated>> rerate(List<AccountHeader> page, Map<YearMonth, List<AccountHeader>> byMonth) {
        Map<String, List<Rerated>> byAccount = new LinkedHashMap<>();
        page.forEach(header -> byAccount.put(header.id(), new ArrayList<>()));
        billers.forEach((month, biller) -> {
            Map<String, StoredAccount> before =
                    StoredAccount.byId(store.records().states(requireNonNull(byMonth.get(month.minusMonths(1)))));
            for (StoredAccount stored : store.records()
                    .whole(Lists.filter(
                            requireNonNull(byMonth.get(month)), header -> header.status() == Bill.Status.BILLED))) {
                AccountMonth account = stored.read();
                requireNonNull(byAccount.get(account.id()))
                        .add(new Rerated(
                                account.ownMonth().rated(),
                                biller.rateAgain(
                                        account,
                                        StoredAccount.stateBefore(month, account.id(), before.get(account.id())))));
            }
        });
        byAccount.values().removeIf(List::isEmpty);
        return byAccount;
    }

    private void report(Map<String, List<Rerated>> page, ImpactSummary impacts, WholeFile file) {
        Csv csv = new Csv();
        page.forEach((id, months) -> report(id, months, impacts, csv));
        Uncheck.run(() -> file.out().write(csv.bytes()));
    }

    private void report(String id, List<Rerated> months, ImpactSummary impacts, Csv csv) {
        List<Invoice> billed = months.stream()
                .flatMap(month -> month.billed().invoices().stream())
                .toList();
        List<Invoice> proposed = months.stream()
                .flatMap(month -> month.proposed().invoices().stream())
                .toList();
        String schedule = months.get(months.size() - 1).billed().schedule();
        GasUnit unit = billed.isEmpty()
                ? reference().book().unitOf(schedule)
                : billed.get(billed.size() - 1).unit();
        var impact = new BillImpact(
                id,
                schedule,
                Therms.sum(billed, invoice -> invoice.unit() == unit ? invoice.gasBilled() : Therms.ZERO),
                unit,
                Money.sum(billed, Invoice::total),
                Money.sum(proposed, Invoice::total));
        csv.text(id).text(schedule).therms(impact.therms()).money(impact.billed());
        Optional<Problem> hold = months.stream()
                .flatMap(month -> month.proposed().problems().stream())
                .findFirst();
        if (hold.isPresent()) {
            impacts.addUnrated(id, hold.get().message());
            csv.text("")
                    .text("")
                    .text("")
                    .text(hold.get().message())
                    .text(unit.code())
                    .endRow();
            return;
        }
        impacts.add(impact, billed, proposed);
        if (billed.size() == billers.size() && billed.stream().allMatch(this::isOrdinaryHome)) {
            impacts.addHome(impact);
        }
        csv.money(impact.proposed()).money(impact.change());
        impact.percent().ifPresentOrElse(csv::number, () -> csv.text(""));
        csv.text("").text(unit.code()).endRow();
    }

    private boolean isOrdinaryHome(Invoice invoice) {
        return invoice.billsGas()
                && !invoice.isProrated()
                && invoice.lines().stream().noneMatch(line -> line.kind() == ChargeKind.OTHER)
                && reference().isForHomes(invoice.schedule());
    }

    private ReferenceData reference() {
        return billers.lastEntry().getValue().reference();
    }
}
