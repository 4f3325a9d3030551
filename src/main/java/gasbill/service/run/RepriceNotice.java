package gasbill.service.run;

import static java.util.Objects.requireNonNull;

import gasbill.billing.Biller;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Rebill;
import gasbill.billing.journal.CycleFigures;
import gasbill.billing.journal.Totals;
import gasbill.billing.month.AccountState;
import gasbill.billing.rebill.RateChanges;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.home.BilledMonths;
import gasbill.input.cell.CellText;
import gasbill.store.AccountList;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Finds the closed months that today's rates or taxes would price differently, and gives the rows that would apply them.
 * Only where the rates differ does it read any bills, and it then prices a few until one differs.
 */
final class RepriceNotice {

    /** No state in the shipped tariff book refunds further back than this. */
    private static final int MONTHS_CHECKED = 36;

    private static final int TRIES_FOR_A_GROUP = 200;
    private static final int PAGE = 5_000;

    private final BilledMonths billed;
    private final ReferenceData today;
    private final SortedMap<YearMonth, Totals> totals = new TreeMap<>();
    private final Map<YearMonth, Boolean> sameFiles = new HashMap<>();
    private final SortedMap<String, SortedSet<YearMonth>> differing = new TreeMap<>();
    private final Biller biller;

    private RepriceNotice(BilledMonths billed, ReferenceData today) {
        this.billed = billed;
        this.today = today;
        this.biller = new Biller(today, billed);
        billed.through(today.month()).stream()
                .filter(month -> !month.plusMonths(MONTHS_CHECKED).isBefore(today.month()))
                .forEach(month -> totals.put(month, billed.store(month).totals().of(month)));
    }

    static List<String> of(BilledMonths billed, ReferenceData today) {
        var notice = new RepriceNotice(billed, today);
        notice.totals.headMap(today.month()).keySet().forEach(notice::check);
        List<String> lines = new ArrayList<>();
        notice.differing.forEach((schedule, months) -> lines.add(
                "Today's rates or taxes would price schedule %s differently in %s. To apply them, add to %s/rebills.csv: reprice,%s,%s,,%1$s,Rates corrected"
                        .formatted(
                                schedule,
                                months.size() == 1 ? months.first() : months.first() + " to " + months.last(),
                                today.month(),
                                months.first(),
                                months.last())));
        return lines;
    }

    private void check(YearMonth month) {
        Totals its = requireNonNull(totals.get(month));
        LocalDate lastBillDate = CycleFigures.of(its, Map.of()).stream()
                .map(CycleFigures::billDate)
                .max(LocalDate::compareTo)
                .orElseGet(() -> billed.rowOf(month).billDate());
        Set<String> repriced = new HashSet<>();
        Map<String, Set<ReferenceData.City>> retaxed = new HashMap<>();
        for (String schedule : its.by(Totals.Measure.INVOICES, Totals.Key::of).keySet()) {
            YearMonth pricedIn = pricedIn(month, schedule);
            if (!sameFiles.computeIfAbsent(pricedIn, this::hasTodaysFiles)) {
                var changes = new RateChanges(billed.reference(pricedIn), today, month, lastBillDate);
                if (changes.reachSchedule(schedule)) {
                    repriced.add(schedule);
                }
                retaxed.put(schedule, changes.cities());
            }
        }
        retaxed.values().removeIf(Set::isEmpty);
        if (!repriced.isEmpty() || !retaxed.isEmpty()) {
            tryBills(month, repriced, retaxed);
        }
    }

    /** The last month to have repriced all of the schedule's bills of this one, or else the month itself. */
    private YearMonth pricedIn(YearMonth month, String schedule) {
        return totals.entrySet().stream()
                .filter(later -> later.getValue()
                                .sum(
                                        Totals.Measure.REPRICED,
                                        key -> key.forMonth().equals(month)
                                                && (key.of().isEmpty()
                                                        || key.of().equals(schedule)))
                                .signum()
                        > 0)
                .map(Map.Entry::getKey)
                .reduce(month, (earlier, later) -> later);
    }

    private boolean hasTodaysFiles(YearMonth month) {
        return billed.referenceFiles(month).hasTheRatesOf(billed.referenceFiles(today.month()));
    }

    /** A large schedule is tried at even steps, so that every cycle is among the tries. */
    private void tryBills(YearMonth month, Set<String> repriced, Map<String, Set<ReferenceData.City>> retaxed) {
        Map<String, BigDecimal> invoices =
                requireNonNull(totals.get(month)).by(Totals.Measure.INVOICES, Totals.Key::of);
        Map<Object, Long> seen = new HashMap<>();
        AccountList accounts = billed.store(month).accountList();
        for (var page = accounts.after(month, "", PAGE);
                !page.isEmpty();
                page = accounts.after(month, page.get(page.size() - 1).id(), PAGE)) {
            for (AccountList.Row row : page) {
                String schedule = row.schedule();
                if (row.status() != Bill.Status.BILLED
                        || differing
                                .getOrDefault(schedule, Collections.emptySortedSet())
                                .contains(month)) {
                    continue;
                }
                long step = invoices.getOrDefault(schedule, BigDecimal.ZERO).longValue() / TRIES_FOR_A_GROUP + 1;
                Set<ReferenceData.City> areas = retaxed.getOrDefault(schedule, Set.of());
                // An account's row does not show its tax areas, so a change in its state has it tried at even steps
                // too.
                boolean reached = repriced.contains(schedule)
                        || areas.stream().anyMatch(area -> area.state().equals(row.state()));
                boolean due = (reached && seen.merge(schedule, 1L, Long::sum) % step == 0)
                        || areas.stream()
                                .anyMatch(city -> isIn(city, row)
                                        && seen.merge(List.of(schedule, city), 1L, Long::sum) <= TRIES_FOR_A_GROUP);
                if (due && isPricedDifferently(row.id(), month)) {
                    differing.computeIfAbsent(schedule, key -> new TreeSet<>()).add(month);
                }
            }
        }
    }

    private static boolean isIn(ReferenceData.City city, AccountList.Row row) {
        return city.state().equals(row.state())
                && CellText.letters(row.address()).endsWith(CellText.letters(city.name()));
    }

    private boolean isPricedDifferently(String id, YearMonth month) {
        Bill draft = billed.find(today.month(), id).orElseThrow().bill();
        AccountState last =
                billed.find(today.month().minusMonths(1), id).orElseThrow().state();
        List<Rebill> rows = Lists.concat(
                draft.input().all(Rebill.class),
                List.of(new Rebill(Rebill.Action.REPRICE, month, month, "", false, "", Origin.of("rebills.csv"))));
        Function<AccountInput, Money> change = input -> Money.sum(
                biller.creditsAndRebills(input, last, draft.crossAccount()),
                invoice -> invoice.forMonth().equals(month) && invoice.billsGas() ? invoice.total() : Money.ZERO);
        return !change.apply(draft.input().replacing(Rebill.class, rows)).equals(change.apply(draft.input()));
    }
}
