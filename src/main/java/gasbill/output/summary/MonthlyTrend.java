package gasbill.output.summary;

import static java.util.Objects.requireNonNull;

import gasbill.billing.journal.Totals;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.value.Money;
import gasbill.output.format.DisplayFormat;
import gasbill.output.pdf.ChartColumn;
import gasbill.output.summary.SummaryTable.Heading;
import gasbill.output.summary.SummaryTable.Line;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;

/** A month's totals, with those of whichever of the twelve months before it were billed. */
record MonthlyTrend(YearMonth month, Map<YearMonth, Totals> totals) {
    /** A table leaves out any sum whose row is given this name. */
    static final String LEFT_OUT = "";

    private static final int CHANGE_DECIMALS = 6;

    Totals now() {
        return requireNonNull(totals.get(month));
    }

    Optional<Totals> monthsAgo(int months) {
        return Optional.ofNullable(totals.get(month.minusMonths(months)));
    }

    Money broughtForward(Measure balance) {
        return monthsAgo(1).map(last -> last.dollars(balance)).orElse(Money.ZERO);
    }

    /** Builds a table of the measure, with a row for each name, beside last month and last year. */
    SummaryTable table(String title, String note, String subject, Measure measure, Function<Totals.Key, String> name) {
        FigureFormat format = measure == Measure.BILLED || measure == Measure.TAX || measure == Measure.AGING
                ? FigureFormat.DOLLARS
                : FigureFormat.WHOLE;
        SortedSet<String> names = new TreeSet<>();
        Map<Integer, SortedMap<String, BigDecimal>> sums = new HashMap<>();
        for (int ago : List.of(0, 1, 12)) {

            monthsAgo(ago).ifPresent(then -> {
                SortedMap<String, BigDecimal> named = then.by(measure, name);
                named.remove(LEFT_OUT);
                names.addAll(named.keySet());
                sums.put(ago, named);
            });
        }
        return new SummaryTable(
                title,
                note,
                subject,
                List.of(
                        new Heading(DisplayFormat.shortMonthAndYear(month), format),
                                new Heading(DisplayFormat.shortMonthAndYear(month.minusMonths(1)), format),
                        new Heading("Change", FigureFormat.CHANGE),
                                new Heading(DisplayFormat.shortMonthAndYear(month.minusYears(1)), format)),
                names.stream()
                        .map(label -> line(label, sums, named -> named.getOrDefault(label, BigDecimal.ZERO)))
                        .toList(),
                line("Total", sums, named -> named.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add)));
    }

    private static Line line(
            String label,
            Map<Integer, SortedMap<String, BigDecimal>> sums,
            Function<Map<String, BigDecimal>, BigDecimal> pick) {
        BigDecimal now = pick.apply(requireNonNull(sums.get(0)));
        Optional<BigDecimal> last = Optional.ofNullable(sums.get(1)).map(pick);
        return new Line(
                label,
                List.of(
                        Optional.of(now),
                        last,
                        last.flatMap(was -> change(was, now)),
                        Optional.ofNullable(sums.get(12)).map(pick)));
    }

    /** Returns the relative change, or empty if the earlier figure is zero or the sign has changed. */
    static Optional<BigDecimal> change(BigDecimal was, BigDecimal now) {
        return was.signum() == 0 || was.signum() == -now.signum()
                ? Optional.empty()
                : Optional.of(now.subtract(was).divide(was, CHANGE_DECIMALS, RoundingMode.HALF_UP));
    }

    /** Returns a column for each of thirteen months. The column of a month that was not billed is empty. */
    List<ChartColumn> chart(Function<Totals, BigDecimal> figure) {
        List<ChartColumn> columns = new ArrayList<>();
        for (int ago = 12; ago >= 0; ago--) {
            Optional<BigDecimal> value = monthsAgo(ago).map(figure);
            columns.add(new ChartColumn(
                    DisplayFormat.shortMonth(month.minusMonths(ago).getMonthValue()),
                    value.map(MonthlyTrend::caption).orElse(""),
                    value.orElse(BigDecimal.ZERO).max(BigDecimal.ZERO).doubleValue(),
                    ago == 0));
        }
        return columns;
    }

    /** Rounds to three significant digits. */
    private static String caption(BigDecimal value) {
        return DisplayFormat.abbreviated(value.round(new MathContext(3)));
    }
}
