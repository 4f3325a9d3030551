/**
 * JasperReports templates in, small PDFs out. {@code Templates} finds a {@code Report}, which JasperReports fills, and
 * {@code Pdf} writes the pages: directly where they use only text, lines, rectangles and pictures, and through
 * JasperReports' own exporter otherwise. Text is measured with the embedded font's own widths, so nothing here needs
 * the system's fonts, and the same pages always give the same bytes.
 */
@NullMarked
package gasbill.output.pdf;

import org.jspecify.annotations.NullMarked;
