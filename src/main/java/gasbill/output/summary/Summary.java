package gasbill.output.summary;

import gasbill.billing.journal.AccountBalance;
import gasbill.billing.journal.GasTotals;
import gasbill.billing.journal.MonthBooks;
import gasbill.billing.journal.NoticeFigures;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.reference.Cycles;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Utility;
import gasbill.billing.result.Bill;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Numbers;
import gasbill.output.format.DisplayFormat;
import gasbill.output.pdf.PdfExporter;
import gasbill.output.pdf.Templates;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** One month's summary, as a PDF and a workbook. It says nothing of the run, so a month always gives the same bytes. */
public final class Summary {
    public static final String PDF = "summary.pdf";
    public static final String WORKBOOK = "summary.xlsx";
    public static final String TEMPLATE = "summary";

    private final String title;
    private final List<SummaryTable> tables;
    private final SortedMap<String, Object> parameters = new TreeMap<>();

    /** @param totals the totals of this month, and of those of the twelve before it that were billed */
    public Summary(
            ReferenceData reference, Map<YearMonth, Totals> totals, MonthBooks books, List<NoticeFigures> notices) {
        MonthlyTrend trend = new MonthlyTrend(reference.month(), totals);
        Utility.Letterhead letterhead = reference.utility().letterhead();
        this.title = DisplayFormat.month(reference.month()) + " billing summary";
        this.tables = new SummaryTables(
                        reference.book(),
                        trend,
                        new BalanceTables(
                                books,
                                AccountBalance.of(reference, trend.monthsAgo(1).orElse(Totals.NONE), books)))
                .all(new CollectionTables(trend, notices).all());
        parameters.put("utility", letterhead == null ? "Gas utility" : letterhead.name());
        parameters.put("month", DisplayFormat.month(reference.month()));
        parameters.put("dates", dates(reference));
        // The first page has room for one unit. The tables have them all.
        GasUnit unit = GasTotals.billedIn(trend.now()).units().get(0);
        parameters.put("unit", unit.heading());
        parameters.put("headlines", headlines(trend, unit));
        parameters.put("revenueChart", trend.chart(Summary::revenue));
        parameters.put("thermsChart", trend.chart(month -> gas(month, unit)));
    }

    /** Returns a text to fingerprint, which changes whenever either file would under the same template. */
    public String contents() {
        return parameters + " " + tables;
    }

    public byte[] pdf(Templates templates) {
        return PdfExporter.export(title, List.of(templates.get(TEMPLATE).fill(parameters, SummaryRows.of(tables))));
    }

    public byte[] workbook() {
        return SummaryWorkbook.of(parameters.get("utility") + ", " + title, tables);
    }

    private static String dates(ReferenceData reference) {
        return reference.cycles().byName().values().stream()
                .map(Cycles.Cycle::billDate)
                .min(Comparator.naturalOrder())
                .map(first -> "Billed by cycle, " + first + " to " + reference.lastBillDate())
                .orElse("Billed " + reference.billDate() + " · due " + reference.dueDate());
    }

    private static List<String> headlines(MonthlyTrend trend, GasUnit unit) {
        Totals now = trend.now();
        return List.of(
                "Revenue, before tax",
                FigureFormat.DOLLARS.text(revenue(now)),
                sinceLastMonth(trend, Summary::revenue),
                unit.heading(),
                FigureFormat.WHOLE.text(gas(now, unit)),
                sinceLastMonth(trend, month -> gas(month, unit)),
                "Statements",
                Numbers.grouped(now.accounts(Bill.Status.BILLED)),
                waiting(now) + Numbers.grouped(now.accounts(Bill.Status.HELD)) + " held, "
                        + Numbers.grouped(now.sum(Measure.FLAGGED_ACCOUNTS, key -> true)) + " flagged",
                "Receivables",
                now.dollars(Measure.RECEIVABLES).display(),
                now.dollars(Measure.PAYMENTS).display() + " received");
    }

    private static String waiting(Totals totals) {
        long waiting = totals.accounts(Bill.Status.WAITING);
        return waiting == 0 ? "" : Numbers.grouped(waiting) + " waiting, ";
    }

    private static String sinceLastMonth(MonthlyTrend trend, Function<Totals, BigDecimal> figure) {
        return trend.monthsAgo(1)
                .flatMap(last -> MonthlyTrend.change(figure.apply(last), figure.apply(trend.now())))
                .map(change -> FigureFormat.CHANGE.text(change) + " on last month")
                .orElse("Nothing earlier to compare");
    }

    private static BigDecimal revenue(Totals totals) {
        return totals.dollars(Measure.BILLED).minus(totals.dollars(Measure.TAX)).toDecimal();
    }

    private static BigDecimal gas(Totals totals, GasUnit unit) {
        return GasTotals.billedIn(totals).in(unit).value();
    }
}
