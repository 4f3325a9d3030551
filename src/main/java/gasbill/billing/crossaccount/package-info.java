/** The rules that span accounts: a pool's members and their sum, a state's sales, and an address's earlier account. */
@NullMarked
package gasbill.billing.crossaccount;

import org.jspecify.annotations.NullMarked;
