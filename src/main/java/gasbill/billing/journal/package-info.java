/** A month's totals, derived afresh from its bills, and the journal entries that post them. */
@NullMarked
package gasbill.billing.journal;

import org.jspecify.annotations.NullMarked;
