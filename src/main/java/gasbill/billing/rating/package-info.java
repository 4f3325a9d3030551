/** Rates one account or pool for one month: its usage and rows become invoices, or a reason to hold it. */
@NullMarked
package gasbill.billing.rating;

import org.jspecify.annotations.NullMarked;
