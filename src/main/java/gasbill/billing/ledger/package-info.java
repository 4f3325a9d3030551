/** What an account owes: which entries post, its debts by age, and the statement that sets them beside its bill. */
@NullMarked
package gasbill.billing.ledger;

import org.jspecify.annotations.NullMarked;
