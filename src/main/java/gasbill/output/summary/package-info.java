/** The month at a glance: one set of tables, made from the months' totals, and written as a PDF and as a workbook. */
@NullMarked
package gasbill.output.summary;

import org.jspecify.annotations.NullMarked;
