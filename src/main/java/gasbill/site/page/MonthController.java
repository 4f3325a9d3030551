package gasbill.site.page;

import gasbill.billing.deferral.Accrual;
import gasbill.billing.deferral.BalancingEntry;
import gasbill.billing.deferral.GasCostEntry;
import gasbill.billing.value.Lists;
import gasbill.site.chart.ColumnChart;
import gasbill.site.data.SharedStore;
import gasbill.store.Months;
import gasbill.store.Runs;
import gasbill.store.StepHistory;
import gasbill.store.Store;
import gasbill.store.TakenBackEntries;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Serves the pages that show a month as a whole. */
@Controller
record MonthController(PageReader pages) {
    private static final int MONTHS_ON_A_PAGE = 12;
    private static final int RUNS_ON_A_PAGE = 10;

    /** One group's or one state's balancing account, newest entry first. */
    record BalanceHistory<T extends BalancingEntry>(String name, T latest, ColumnChart balances, List<T> entries) {}

    record DeferralsPage(
            Paged<YearMonth> months, List<BalanceHistory<Accrual>> groups, List<BalanceHistory<GasCostEntry>> states) {}

    record RunDetail(
            Runs.Row run,
            Runs.Outcome outcome,
            List<StepHistory.Step> steps,
            TakenBackEntries.Sum takenBack,
            Map<String, String> inputs) {}

    @GetMapping("/")
    ModelAndView latest() {
        Months.Row latest =
                pages.shared().use(store -> store.months().latest()).orElseThrow(SharedStore.NothingBilled::new);
        return SiteUrls.redirect(SiteUrls.page(latest.month(), ""));
    }

    @GetMapping("/login")
    ModelAndView login() {
        return new ModelAndView("login");
    }

    @GetMapping(SiteUrls.MONTH)
    ModelAndView overview(@PathVariable YearMonth month) {
        return pages.show("overview", month, (store, frame) -> {
            pages.indexes().warm(frame.snapshot());
            return OverviewPage.of(store, frame);
        });
    }

    @GetMapping(SiteUrls.MONTH + "/journal")
    ModelAndView journal(@PathVariable YearMonth month, @RequestParam(defaultValue = "1") long page) {
        return pages.show(
                "journal",
                month,
                (store, frame) -> JournalPage.of(
                        frame.reference(), store.totals().of(month.minusMonths(1)), store.books(month), page));
    }

    @GetMapping(SiteUrls.MONTH + "/decoupling")
    ModelAndView decoupling(@PathVariable YearMonth month, @RequestParam(defaultValue = "1") long page) {
        return pages.show("decoupling", month, (store, frame) -> {
            Paged<YearMonth> months = Paged.of(page, frame.monthsSoFar(), MONTHS_ON_A_PAGE);
            return new DeferralsPage(
                    months,
                    histories(months.rows(), store.accruals()::of, entry -> "Decoupling group " + entry.group()),
                    histories(months.rows(), store.gasCosts()::of, entry -> "Gas cost in " + entry.state()));
        });
    }

    @GetMapping(SiteUrls.MONTH + "/receivables")
    ModelAndView receivables(@PathVariable YearMonth month) {
        return pages.show("receivables", month, ReceivablesPage::of);
    }

    @GetMapping(SiteUrls.MONTH + "/tariffs")
    ModelAndView tariffs(
            @PathVariable YearMonth month,
            @RequestParam(defaultValue = "") String schedule,
            @RequestParam(defaultValue = "1") long page) {
        return pages.show(
                        "tariffs",
                        month,
                        (store, frame) -> TariffPage.of(frame.reference().book(), month.atEndOfMonth(), schedule, page))
                .addObject("kept", schedule.isEmpty() ? "tariffs" : "tariffs?schedule=" + SiteUrls.encoded(schedule));
    }

    @GetMapping(SiteUrls.MONTH + "/runs")
    ModelAndView runs(@PathVariable YearMonth month, @RequestParam(defaultValue = "1") long page) {
        return pages.show(
                "runs",
                month,
                (store, frame) -> Paged.of(page, store.runs().of(month), RUNS_ON_A_PAGE)
                        .map(runs -> runs.stream()
                                .map(run -> detail(store, frame, run))
                                .toList()));
    }

    private static <T extends BalancingEntry> List<BalanceHistory<T>> histories(
            List<YearMonth> newestFirst, Function<YearMonth, List<T>> entries, Function<T, String> name) {
        List<BalanceHistory<T>> histories = new ArrayList<>();
        newestFirst.stream()
                .flatMap(month -> entries.apply(month).stream())
                .collect(Collectors.groupingBy(name, TreeMap::new, Collectors.toList()))
                .forEach((whose, its) -> {
                    SortedMap<YearMonth, BigDecimal> balances = new TreeMap<>();
                    its.forEach(
                            entry -> balances.put(entry.month(), entry.closing().toDecimal()));
                    histories.add(new BalanceHistory<>(whose, its.get(0), ColumnChart.of(balances, "$"), its));
                });
        return histories;
    }

    private static RunDetail detail(Store store, PageFrame frame, Runs.Row run) {
        boolean dead =
                run.outcome() == Runs.Outcome.RUNNING && !frame.snapshot().running();
        Runs.Outcome outcome = dead ? Runs.Outcome.KILLED : run.outcome();
        List<StepHistory.Step> steps = Lists.map(store.steps().of(run.id()), step -> step.inRunThatIs(outcome));
        return new RunDetail(
                run,
                outcome,
                steps,
                store.takenBack().of(run.id()),
                store.runs().inputs(run.id()));
    }
}
