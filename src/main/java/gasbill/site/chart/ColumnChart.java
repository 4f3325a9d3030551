package gasbill.site.chart;

import gasbill.billing.value.Numbers;
import gasbill.output.format.DisplayFormat;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.function.DoubleToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * A column for each month, rising or falling from zero. Horizontal positions are percents and vertical ones are
 * pixels, so that the chart stretches to any width while its text keeps its size.
 */
public record ColumnChart(List<Column> columns, List<Gridline> gridlines) {
    private static final double TOP = 20;
    private static final double BOTTOM = 170;
    private static final double LEFT_PERCENT = 13;
    private static final double WIDEST_PERCENT = 11;
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final int MAX_GRID_STEPS = 4;
    private static final int MAX_LABELLED_COLUMNS = 6;

    /**
     * @param exact the value in full, for a tooltip
     * @param rounded the value to print over the column, or empty where there is no room
     * @param year empty unless it is the first of its year
     */
    public record Column(
            YearMonth month,
            String name,
            String year,
            String exact,
            String rounded,
            String x,
            String middle,
            String width,
            long y,
            long height) {}

    public record Gridline(long y, String label, boolean zero) {}

    /** @param sign what stands before each number: a dollar sign, or nothing */
    public static ColumnChart of(SortedMap<YearMonth, BigDecimal> values, String sign) {
        DoubleSummaryStatistics range =
                values.values().stream().mapToDouble(BigDecimal::doubleValue).summaryStatistics();
        double least = Math.min(0, range.getMin());
        double most = Math.max(least == 0 ? 1 : 0, range.getMax());
        double step = roundStep((most - least) / MAX_GRID_STEPS);
        long lowest = (long) Math.floor(least / step);
        long highest = (long) Math.ceil(most / step);
        DoubleToLongFunction y =
                value -> Math.round(TOP + (BOTTOM - TOP) * (highest - value / step) / (highest - lowest));

        double slot = (100 - LEFT_PERCENT) / Math.max(1, values.size());
        double width = Math.min(WIDEST_PERCENT, slot * 0.66);
        List<Column> columns = new ArrayList<>();
        values.forEach((month, value) -> {
            double middle = LEFT_PERCENT + slot * (columns.size() + 0.5);
            long end = y.applyAsLong(value.doubleValue());
            columns.add(new Column(
                    month,
                    DisplayFormat.shortMonth(month.getMonthValue()),
                    columns.isEmpty() || month.getMonth() == Month.JANUARY ? String.valueOf(month.getYear()) : "",
                    (value.signum() < 0 ? "-" : "") + sign + Numbers.grouped(value.abs()),
                    values.size() <= MAX_LABELLED_COLUMNS ? rounded(value, sign) : "",
                    percent(middle - width / 2),
                    percent(middle),
                    percent(width),
                    Math.min(end, y.applyAsLong(0)),
                    Math.abs(end - y.applyAsLong(0))));
        });
        List<Gridline> gridlines = LongStream.rangeClosed(lowest, highest)
                .mapToObj(
                        n -> new Gridline(y.applyAsLong(n * step), rounded(BigDecimal.valueOf(n * step), sign), n == 0))
                .toList();
        return new ColumnChart(columns, gridlines);
    }

    /** Writes a length for an SVG attribute, such as {@code 12.50%}. */
    public static String percent(double percent) {
        return String.format(Locale.ROOT, "%.2f%%", percent);
    }

    /** Returns the chart's values as text, for screen readers. */
    public String inWords() {
        return columns.stream()
                .map(column -> column.month() + " " + column.exact())
                .collect(Collectors.joining("; "));
    }

    /** Rounds a grid step up to one, two or five times a power of ten. */
    private static double roundStep(double atLeast) {
        double power = Math.pow(10, Math.floor(Math.log10(atLeast)));
        return DoubleStream.of(power, 2 * power, 5 * power)
                .filter(step -> step >= atLeast)
                .findFirst()
                .orElse(10 * power);
    }

    /** Abbreviates a value for a label, such as {@code -$1.25M}. */
    private static String rounded(BigDecimal value, String sign) {
        BigDecimal size = value.abs().round(new MathContext(value.abs().compareTo(HUNDRED) < 0 ? 2 : 3));
        return (value.signum() < 0 ? "-" : "") + sign + DisplayFormat.abbreviated(size);
    }
}
