package gasbill.output.pdf;

/**
 * One column of a chart.
 *
 * @param label printed under it
 * @param caption printed over it
 * @param value zero or more; the largest fills the chart's height
 * @param highlighted whether it takes the chart's foreground colour rather than its background colour
 */
public record ChartColumn(String label, String caption, double value, boolean highlighted) {}
