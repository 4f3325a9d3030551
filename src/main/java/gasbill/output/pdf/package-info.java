/**
 * Turns JasperReports templates into small PDFs. {@code Templates} finds a {@code CompiledTemplate}, JasperReports
 * fills it, and {@code PdfExporter} writes the pages. Text is measured with the embedded font's own widths, so nothing
 * here needs the system's fonts, and the same pages always give the same bytes.
 */
@NullMarked
package gasbill.output.pdf;

import org.jspecify.annotations.NullMarked;
