/** What an account owes: which payments post, and the balance that its statement shows. */
@NullMarked
package gasbill.billing.ledger;

import org.jspecify.annotations.NullMarked;
