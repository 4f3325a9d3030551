package gasbill.service.study;

import gasbill.billing.Biller;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.RatingResult;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.Money;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Rates a billed month's accounts again on proposed rates, with the run's own biller. It only reads the store. */
public final class Simulation {
    private static final int PAGE = 500;
    private static final String COLUMNS = "account_id,schedule,therms,billed,proposed,change,percent,problem,unit";

    /** From when the proposed rates count. */
    public enum Timing {
        AS_DATED,
        AS_IF_IN_FORCE
    }

    private record Rerated(String accountId, RatingResult billed, RatingResult proposed) {}

    private final Store store;
    private final YearMonth month;
    private final Biller biller;
    private final List<TariffChanges.Change> changes;

    /** @throws Refusal if the month is not billed to its end, or the proposal cannot be read */
    public Simulation(Store store, YearMonth month, ProposedRates proposal, Timing timing) {
        BilledMonths billedMonths = BilledMonths.of(store, month);
        billedMonths.requireFinished(month);
        ReferenceData billed = billedMonths.reference(month);
        TariffBook proposed = proposal.applyTo(billedMonths.referenceFiles(month), billed);
        TariffChanges differences = new TariffChanges(billed.book(), proposed, month);
        this.store = store;
        this.month = month;
        this.changes = differences.changes();
        this.biller = new Biller(
                billed.withBook(timing == Timing.AS_DATED ? proposed : differences.asIfInForce()), billedMonths);
    }

    public List<TariffChanges.Change> changes() {
        return changes;
    }

    /** Writes a row for each billed account, in id order. */
    public ImpactSummary run(Path csv) {
        ImpactSummary impacts = new ImpactSummary();
        PagedCursor<AccountHeader> headers = store.headers().of(month, IdRange.ALL);
        PagedCursor<AccountHeader> before = store.headers().of(month.minusMonths(1), IdRange.ALL);
        try (WholeFile file = new WholeFile(csv);
                ParallelTasks<List<Rerated>> pages = ParallelTasks.onAllCores(page -> report(page, impacts, file))) {
            file.out().write(Csv.withHeader(COLUMNS).bytes());
            while (headers.peek() != null) {
                List<AccountHeader> now = new ArrayList<>();
                List<AccountHeader> last = new ArrayList<>();
                for (AccountHeader header : headers.next(PAGE)) {
                    // Every account of one month is in the next, so the two cursors keep in step.
                    AccountHeader itsLast =
                            before.nextIf(earlier -> earlier.id().equals(header.id()));
                    if (header.status() == Bill.Status.BILLED) {
                        now.add(header);
                        Optional.ofNullable(itsLast).ifPresent(last::add);
                    }
                }
                pages.submit(() -> rerate(now, last));
            }
            pages.finish();
            file.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return impacts;
    }

    /** Credits and rebills are left out, since they are at the rates of their own time. */
    private List<Rerated> rerate(List<AccountHeader> now, List<AccountHeader> last) {
        Map<String, StoredAccount> lastById = StoredAccount.byId(store.records().states(last));
        return store.records().whole(now).stream()
                .map(StoredAccount::read)
                .map(account -> new Rerated(
                        account.id(),
                        account.ownMonth().rated(),
                        biller.rateAgain(
                                account, StoredAccount.stateBefore(month, account.id(), lastById.get(account.id())))))
                .toList();
    }

    private void report(List<Rerated> page, ImpactSummary impacts, WholeFile file) {
        Csv csv = new Csv();
        for (Rerated each : page) {
            List<Invoice> billed = each.billed().invoices();
            List<Invoice> proposed = each.proposed().invoices();
            BillImpact impact = new BillImpact(
                    each.accountId(),
                    each.billed().schedule(),
                    Therms.sum(billed, Invoice::gasBilled),
                    billed.isEmpty()
                            ? biller.reference().book().unitOf(each.billed().schedule())
                            : billed.get(0).unit(),
                    Money.sum(billed, Invoice::total),
                    Money.sum(proposed, Invoice::total));
            csv.text(impact.accountId())
                    .text(impact.schedule())
                    .therms(impact.therms())
                    .money(impact.billed());
            if (each.proposed().isHeld()) {
                String why = each.proposed().problems().get(0).message();
                impacts.addUnrated(each.accountId(), why);
                csv.text("")
                        .text("")
                        .text("")
                        .text(why)
                        .text(impact.unit().code())
                        .endRow();
                continue;
            }
            impacts.add(impact, billed, proposed);
            if (billed.size() == 1 && isOrdinaryHome(billed.get(0))) {
                impacts.addHome(impact);
            }
            csv.money(impact.proposed()).money(impact.change());
            impact.percent().ifPresentOrElse(csv::number, () -> csv.text(""));
            csv.text("").text(impact.unit().code()).endRow();
        }
        try {
            file.out().write(csv.bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isOrdinaryHome(Invoice invoice) {
        return invoice.billsGas()
                && !invoice.isProrated()
                && invoice.lines().stream().noneMatch(line -> line.kind() == ChargeKind.OTHER)
                && biller.reference()
                        .book()
                        .schedule(invoice.schedule())
                        .filter(schedule ->
                                schedule.termsOn(month.atDay(1)).revenueClass() == Terms.RevenueClass.RESIDENTIAL)
                        .isPresent();
    }
}
