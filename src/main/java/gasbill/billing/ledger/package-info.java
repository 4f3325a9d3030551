/** A month's totals, derived afresh from its bills, and the journal entries that post them. */
@NullMarked
package gasbill.billing.ledger;

import org.jspecify.annotations.NullMarked;
