package gasbill.site.page;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.journal.EstimateFigures;
import gasbill.billing.journal.GasTotals;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.output.format.DisplayFormat;
import gasbill.site.chart.ColumnChart;
import gasbill.store.Store;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The month at a glance, beside the month before. */
record OverviewPage(
        List<Figure> figures,
        List<ScheduleRow> schedules,
        Money revenue,
        List<Charge> charges,
        List<EstimateFigures> estimates,
        ColumnChart invoiced,
        GasTotals gas) {

    /** @param change the percent change from last month, or empty where there is no figure to compare with */
    record Figure(String name, String value, String change) {}

    record ScheduleRow(String number, long invoices, GasTotals gas, Money revenue, Money before, String change) {}

    record Charge(String name, Money amount) {}

    /** Returns the largest revenue of any schedule, this month or last, in cents. */
    public long largestRevenue() {
        return largest(schedules.stream().flatMap(row -> Stream.of(row.revenue(), row.before())));
    }

    public long largestCharge() {
        return largest(charges.stream().map(Charge::amount));
    }

    private static long largest(Stream<Money> amounts) {
        return amounts.mapToLong(amount -> amount.abs().cents()).max().orElse(0);
    }

    static OverviewPage of(Store store, PageFrame frame) {
        SortedMap<YearMonth, Totals> months = new TreeMap<>();
        frame.lastYear().forEach(month -> months.put(month, store.totals().of(month)));
        SortedMap<YearMonth, BigDecimal> invoiced = new TreeMap<>();
        months.forEach((month, totals) ->
                invoiced.put(month, totals.dollars(Measure.BILLED).toDecimal()));

        Totals now = months.getOrDefault(frame.month(), Totals.NONE);
        Totals before = months.getOrDefault(frame.month().minusMonths(1), Totals.NONE);
        List<ScheduleRow> schedules = schedules(now, before);
        return new OverviewPage(
                figures(now, before),
                schedules,
                Money.sum(schedules, ScheduleRow::revenue),
                charges(now),
                EstimateFigures.of(now),
                ColumnChart.of(invoiced, "$"),
                GasTotals.billedIn(now));
    }

    private static List<Figure> figures(Totals now, Totals before) {
        Function<Totals, BigDecimal> statements = totals -> BigDecimal.valueOf(totals.accounts(Bill.Status.BILLED));
        List<Figure> figures = new ArrayList<>();
        figures.add(dollars("Invoiced", now.dollars(Measure.BILLED), before.dollars(Measure.BILLED)));
        figures.add(whole("Statements", statements.apply(now), statements.apply(before)));
        figures.add(new Figure("Held accounts", Numbers.grouped(now.accounts(Bill.Status.HELD)), ""));
        GasTotals gas = GasTotals.billedIn(now);
        gas.units()
                .forEach(unit -> figures.add(whole(
                        unit.heading(),
                        gas.in(unit).value(),
                        GasTotals.billedIn(before).in(unit).value())));
        figures.add(dollars("Payments", now.dollars(Measure.PAYMENTS), before.dollars(Measure.PAYMENTS)));
        figures.add(dollars("Receivables", now.dollars(Measure.RECEIVABLES), before.dollars(Measure.RECEIVABLES)));
        return figures;
    }

    private static Figure dollars(String name, Money now, Money before) {
        return new Figure(name, now.display(), change(now.toDecimal(), before.toDecimal()));
    }

    private static Figure whole(String name, BigDecimal now, BigDecimal before) {
        return new Figure(name, DisplayFormat.whole(now), change(now, before));
    }

    private static List<ScheduleRow> schedules(Totals now, Totals before) {
        return Stream.of(now, before)
                .flatMap(totals -> totals.by(Measure.BILLED, Totals.Key::of).keySet().stream())
                .distinct()
                .map(number -> new ScheduleRow(
                        number,
                        now.sum(Measure.INVOICES, key -> key.of().equals(number))
                                .longValueExact(),
                        GasTotals.of(now, Measure.THERMS, key -> key.of().equals(number)),
                        now.revenueOf(number),
                        before.revenueOf(number),
                        change(
                                now.revenueOf(number).toDecimal(),
                                before.revenueOf(number).toDecimal())))
                .sorted(Comparator.comparing(ScheduleRow::revenue).reversed())
                .toList();
    }

    private static List<Charge> charges(Totals totals) {
        return totals
                .by(
                        Measure.BILLED,
                        key -> key.chargeKind() == ChargeKind.RIDER
                                ? "riders"
                                : key.chargeKind().code())
                .entrySet()
                .stream()
                .map(kind -> new Charge(kind.getKey(), Money.of(kind.getValue())))
                .sorted(Comparator.comparing(Charge::amount).reversed())
                .toList();
    }

    private static String change(BigDecimal now, BigDecimal before) {
        if (before.signum() <= 0) {
            return "";
        }
        BigDecimal percent = now.subtract(before).movePointRight(2).divide(before, 1, RoundingMode.HALF_UP);
        return Numbers.signedPercent(percent);
    }
}
