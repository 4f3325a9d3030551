/** Invoices and their lines. A line carries its own arithmetic and source, so whatever shows it only displays. */
@NullMarked
package gasbill.billing.invoice;

import org.jspecify.annotations.NullMarked;
