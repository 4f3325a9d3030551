/** What the input says of one account or pool in one month: who it is, what it used and paid, and its past bills. */
@NullMarked
package gasbill.billing.account;

import org.jspecify.annotations.NullMarked;
