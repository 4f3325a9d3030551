package gasbill.output.pdf;

/**
 * One column of a chart.
 *
 * @param label the text under the column
 * @param caption the text over the column
 * @param value zero or more; the largest value fills the chart's height
 * @param highlighted whether the column takes the chart's foreground colour rather than its background colour
 */
public record ChartColumn(String label, String caption, double value, boolean highlighted) {}
